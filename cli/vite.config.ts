import { defineConfig } from 'vite';

// Every library is bundled, so that the command line needs Node alone.
export default defineConfig({
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'cli/index.ts',
    outDir: 'out/cli',
    target: 'node20',
    rolldownOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs', chunkFileNames: '[name].cjs' } },
  },
});
