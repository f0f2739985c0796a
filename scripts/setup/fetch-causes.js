// Loaded before Electron's installer, which prints "fetch failed" and leaves out the cause.
const { fetch } = globalThis;

const causesOf = (error) => (error ? [error.message || error.code, ...causesOf(error.cause)] : []);

globalThis.fetch = (url, options) =>
  fetch(url, options).catch((error) => {
    throw new Error(`${new URL(url).host}: ${causesOf(error).join(': ')}`);
  });
