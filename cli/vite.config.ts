import { defineConfig } from 'vite';

// Every library is bundled, so that the command line needs Node alone.
export default defineConfig({
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'out/cli',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'cli/index.ts', worker: 'cli/worker.ts' },
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
});
