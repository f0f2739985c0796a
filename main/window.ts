import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme } from 'electron';

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Dispatch Desk',
    width: 1440,
    height: 900,
    minWidth: 1100,
    minHeight: 620,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // The spell checker would download dictionaries.
      spellcheck: false,
    },
  });
  const { webContents: page } = window;
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  // A reload is the only navigation: the development server asks for one.
  page.on('will-navigate', (event, url) => url !== page.getURL() && event.preventDefault());
  page.session.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  page.session.setSpellCheckerLanguages([]);
  return window;
}

export function loadPage(window: BrowserWindow): Promise<void> {
  const devServer = !app.isPackaged && process.env.ELECTRON_RENDERER_URL;
  return devServer ? window.loadURL(devServer) : window.loadFile(join(__dirname, '../renderer/index.html'));
}
