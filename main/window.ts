import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import icon from '../packaging/icon.png?asset';
import type { Storage } from '../db/storage';
import { log } from './log';

const USUAL = { width: 1440, height: 900 };
const LEAST = { minWidth: 1100, minHeight: 620 };

/** Moved and shrunk onto the nearest screen, since the one that it was on may be gone. */
function onScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea;
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

function centred(): Rectangle {
  const { x, y, width, height } = screen.getPrimaryDisplay().workArea;
  return { ...USUAL, x: x + Math.round((width - USUAL.width) / 2), y: y + Math.round((height - USUAL.height) / 2) };
}

export function createWindow(storage: Storage): BrowserWindow {
  const last = storage.store.preferences.get('window');
  const window = new BrowserWindow({
    title: 'Dispatch Desk',
    icon,
    ...onScreen(last ?? centred()),
    ...LEAST,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (last?.isMaximized) window.maximize();
  window.on('close', () =>
    storage.store.preferences.set('window', { ...window.getNormalBounds(), isMaximized: window.isMaximized() }),
  );
  // Every edit is with main by then, so a new page carries on where the old one died.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') log.error(`The window's process ended: ${reason}`);
    if (['crashed', 'oom', 'killed'].includes(reason)) setTimeout(() => window.isDestroyed() || window.reload(), 500);
  });
  return window;
}
