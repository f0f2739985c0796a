// Pages come from a scheme of the app's own, since one loaded from file: could read any file on the disk.
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { app, protocol } from 'electron';

const SCHEME = 'desk';
const BUNDLE = join(__dirname, '../renderer');
const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
};

const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const WINDOW_URL = devServer ? `${devServer}/` : `${SCHEME}://window/index.html`;

const temporaryPages = new Map<string, string>();

export function isOurs(url: string): boolean {
  const { protocol: scheme, host } = new URL(url);
  return devServer
    ? ['devtools:', `${SCHEME}:`].includes(scheme) || host === new URL(devServer).host
    : scheme === `${SCHEME}:`;
}

/** Gives a page an address for as long as `use` takes. */
export async function withPage<T>(html: string, use: (url: string) => Promise<T>): Promise<T> {
  const url = `${SCHEME}://report/${randomUUID()}.html`;
  temporaryPages.set(url, html);
  return use(url).finally(() => temporaryPages.delete(url));
}

async function respond({ url }: { url: string }): Promise<Response> {
  const file = join(BUNDLE, new URL(url).pathname);
  const type = TYPES[extname(file)];
  const body =
    type && file.startsWith(BUNDLE + sep) && (temporaryPages.get(url) ?? (await readFile(file).catch(() => '')));
  return body ? new Response(body, { headers: { 'content-type': type } }) : new Response(null, { status: 404 });
}

/** Call before the app is ready. */
export function servePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
  app.once('ready', () => protocol.handle(SCHEME, respond));
}
