import { app, dialog, Menu, nativeTheme, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { commandOf, type CommandName } from '../core/bridge/commands';
import { pagesIn, PLACES, type Place } from '../core/bridge/routes';
import type { Preferences } from '../db/preferences';
import type { Storage } from '../db/storage';
import type { Emit } from './ipc';

const SEPARATOR: Item = { type: 'separator' };
const THEMES: [Preferences['theme'], string][] = [
  ['system', 'Follow the System'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

export function installMenu(window: BrowserWindow, storage: Storage, emit: Emit): void {
  /** The window handles the keys itself, so the menu only shows them. On macOS it also gets those that the window leaves. */
  function command(name: CommandName): Item {
    const { label, key, shift, plainKey } = commandOf(name);
    const accelerator = key ? `CmdOrCtrl+${shift ? 'Shift+' : ''}${key}` : plainKey;
    return { id: name, label, accelerator, registerAccelerator: false, click: () => emit('menu/command', name) };
  }
  const commands = (...names: CommandName[]) => [...names.map(command), SEPARATOR];

  const themes = THEMES.map(([theme, label]): Item => ({
    id: `theme-${theme}`,
    label,
    type: 'radio',
    checked: nativeTheme.themeSource === theme,
    click: () => storage.store.preferences.set('theme', (nativeTheme.themeSource = theme)),
  }));

  const about = () =>
    void dialog.showMessageBox(window, {
      message: `Dispatch Desk ${app.getVersion()}`,
      detail: `Electron ${process.versions.electron}\nScenarios and runs are kept in ${app.getPath('userData')}`,
    });

  const menus: Item[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        ...commands('new', 'plan-day', 'examples', 'open', 'import', 'save-as'),
        ...commands('rename', 'duplicate', 'delete', 'undelete'),
        ...commands('export'),
        ...commands('back-up', 'restore'),
        { role: 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        ...commands('undo', 'redo'),
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        SEPARATOR,
        ...commands('apply-unit'),
        command('find'),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...(Object.keys(PLACES) as Place[]).map((place) => ({
          label: PLACES[place],
          submenu: pagesIn(place).map(command),
        })),
        SEPARATOR,
        { label: 'Theme', submenu: themes },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom', accelerator: 'CmdOrCtrl+Alt+0' },
        { role: 'togglefullscreen' },
      ],
    },
    { label: '&Run', submenu: [...commands('solve', 'cancel', 'redispatch', 'issue'), command('solvers')] },
    {
      label: '&Help',
      submenu: [...commands('help'), command('diagnostics'), { label: 'About Dispatch Desk', click: about }],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus));
}
