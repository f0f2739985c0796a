// Chromium's sandbox on Linux needs user namespaces, or a helper that runs as root.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const APPARMOR_SWITCH = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
const SET_USER_ID = 0o4000;

const isRoot = process.getuid?.() === 0;

/** Chromium refuses to start its operating-system sandbox as root. */
export const sandboxFlags = isRoot ? ['--no-sandbox'] : [];

/** What keeps user namespaces from this user: `apparmor`, as from Ubuntu 24.04, `other`, or nothing. */
export function namespaceRestriction() {
  if (process.platform !== 'linux' || isRoot) return undefined;
  if (existsSync(APPARMOR_SWITCH) && readFileSync(APPARMOR_SWITCH, 'utf8').trim() === '1') return 'apparmor';
  return spawnSync('unshare', ['-Ur', 'true']).status > 0 ? 'other' : undefined;
}

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

function profileCommands(binary) {
  const name = `dispatch-desk-${createHash('sha256').update(binary).digest('hex').slice(0, 8)}`;
  const file = `/etc/apparmor.d/${name}`;
  if (existsSync(file)) return undefined;
  const profile = `abi <abi/4.0>, profile ${name} "${binary}" flags=(unconfined) { userns, }`;
  return [`echo ${quoted(profile)} | sudo tee ${file}`, `sudo apparmor_parser -r ${file}`];
}

/** How to let this binary start its sandbox. Undefined where nothing is known to prevent that. */
export function sandboxRemedy(binary, restriction = namespaceRestriction()) {
  if (!restriction) return undefined;
  const helper = join(dirname(binary), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (stats?.uid === 0 && stats.mode & SET_USER_ID) return undefined;
  const commands =
    restriction === 'apparmor'
      ? profileCommands(binary)
      : [`sudo chown root ${quoted(helper)}`, `sudo chmod 4755 ${quoted(helper)}`];
  if (!commands) return undefined;
  return [
    "This system restricts the user namespaces that Electron's sandbox needs. To allow the sandbox, run once:",
    ...commands.map((command) => `  ${command}`),
    'Without administrator rights, set ELECTRON_DISABLE_SANDBOX=1 to start the app without that protection.',
  ].join('\n');
}
