// What no page of the app may do: reach the network or the disk, go anywhere else, or be granted anything.
import { app, session } from 'electron';
import { isOurs } from './pages';

/** Call before the app is ready. */
export function lockDown(): void {
  // These two stop Chromium's own traffic, such as the search for a proxy.
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND, EXCLUDE localhost');

  app.on('web-contents-created', (_event, page) => {
    page.setWindowOpenHandler(() => ({ action: 'deny' }));
    // A reload is the only navigation: the development server asks for one.
    page.on('will-navigate', (event, url) => url !== page.getURL() && event.preventDefault());
    page.on('will-attach-webview', (event) => event.preventDefault());
    page.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });

  app.once('ready', () => {
    const { defaultSession } = session;
    defaultSession.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
    defaultSession.setPermissionCheckHandler(() => false);
    defaultSession.on('will-download', (event) => event.preventDefault());
    defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOurs(url) }));

    // The spell checker would download dictionaries.
    defaultSession.setSpellCheckerEnabled(false);
    defaultSession.setSpellCheckerLanguages([]);
  });
}
