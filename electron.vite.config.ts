import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { helpPages } from './packaging/help';
import { highsRuntime } from './packaging/highs';
import { license } from './packaging/notices';

// The targets are those of Electron 25, the oldest runtime that the app runs on.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const;

/** The development server injects styles and keeps a socket open, both of which the real policy forbids. */
const developmentPolicy: Plugin = {
  name: 'development-policy',
  apply: 'serve',
  transformIndexHtml: (html) =>
    html.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'; connect-src 'self'"),
};

export default defineConfig({
  main: {
    plugins: [highsRuntime()],
    build: {
      target: 'node18',
      license,
      rolldownOptions: { input: { index: 'main/index.ts', tasks: 'main/tasks/entry.ts' }, output: commonJs },
    },
  },
  preload: {
    build: { target: 'node18', rolldownOptions: { input: { index: 'preload/index.ts' }, output: commonJs } },
  },
  renderer: {
    root: 'renderer',
    plugins: [vue(), helpPages, developmentPolicy],
    build: {
      target: 'chrome114',
      license,
      minify: true,
      assetsInlineLimit: 0,
      // The window solves nothing, but shares modules with the code that does.
      rolldownOptions: { input: resolve('renderer/index.html'), external: ['highs'] },
    },
  },
});
