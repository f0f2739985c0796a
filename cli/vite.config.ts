import { defineConfig } from 'vite';

// One file with every library inside, so that the command line needs Node alone.
export default defineConfig({
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'cli/index.ts',
    outDir: 'out/cli',
    target: 'node20',
    rolldownOptions: { output: { format: 'cjs', entryFileNames: 'index.cjs' } },
  },
});
