// The window's only way out of its sandbox. Main answers no channel but those in core/bridge/channels.ts.
import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../core/bridge/channels';

const bridge: Bridge = {
  invoke: (channel, request) => ipcRenderer.invoke(channel, request),
  on: (event, listener) =>
    void ipcRenderer.on(event, (_, payload: Parameters<typeof listener>[0]) => listener(payload)),
};

contextBridge.exposeInMainWorld('desk', bridge);
