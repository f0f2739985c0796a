// Downloads the official Electron with its own installer.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const TIMEOUT_MINUTES = 10;

/** Electron's downloader ignores a proxy unless it is told to use one, and never reads npm's. */
export function proxyVariables(env) {
  const proxy =
    env.https_proxy ||
    env.HTTPS_PROXY ||
    env.npm_config_https_proxy ||
    env.npm_config_proxy ||
    env.http_proxy ||
    env.HTTP_PROXY;
  if (!proxy) return {};
  const exceptions = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy;
  return { ELECTRON_GET_USE_PROXY: 'true', HTTPS_PROXY: proxy, ...(exceptions && { NO_PROXY: exceptions }) };
}

/** Returns why it failed, if it did. `folder` is that of the `electron` package. */
export function downloadElectron(folder) {
  const preload = new URL('fetch-causes.js', import.meta.url).href;
  const { status, error, stderr } = spawnSync(process.execPath, ['--import', preload, join(folder, 'install.js')], {
    env: { ...process.env, ...proxyVariables(process.env) },
    encoding: 'utf8',
    timeout: TIMEOUT_MINUTES * 60_000,
  });
  if (status === 0) return undefined;
  if (error) return error.code === 'ETIMEDOUT' ? `It took more than ${TIMEOUT_MINUTES} minutes.` : error.message;
  return stderr.replace(/^\s+at .*\n?/gm, '').trim();
}
