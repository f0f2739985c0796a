// The oldest Node and C library that each step works with.

function isAtLeast(version, major, minor) {
  const [first, second] = version.split('.').map(Number);
  return first > major || (first === major && second >= minor);
}

/** Electron's installer and Vite `require` ES modules, which Node 21 to 22.11 cannot. */
export const isSupportedNode = (version) =>
  version.startsWith('20.') ? isAtLeast(version, 20, 19) : isAtLeast(version, 22, 12);

/** Undefined where the C library is another. */
export function glibcVersion() {
  if (process.platform !== 'linux') return undefined;
  // Or the report looks up the name of every open socket.
  process.report.excludeNetwork = true;
  return process.report.getReport().header.glibcVersionRuntime;
}

/** Whether better-sqlite3's prebuilt addon loads with this Node-API and glibc. */
export const loadsPrebuiltSqlite = ({ napi = 10, glibc }) => Number(napi) >= 10 && (!glibc || isAtLeast(glibc, 2, 34));
