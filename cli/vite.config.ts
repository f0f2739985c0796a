import { defineConfig } from 'vite';
import { highsRuntime } from '../packaging/highs';
import { license } from '../packaging/notices';

// Every library is bundled, so that the command line needs Node alone.
export default defineConfig({
  plugins: [highsRuntime()],
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'out/cli',
    target: 'node20',
    license,
    rolldownOptions: {
      input: { index: 'cli/index.ts', worker: 'cli/worker.ts' },
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  },
});
