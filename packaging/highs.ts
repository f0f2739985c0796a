import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

/** Puts HiGHS's WebAssembly beside a bundle for Node, where its loader looks for it. */
export const highsRuntime = (): Plugin => ({
  name: 'highs-runtime',
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
    this.emitFile({ type: 'asset', fileName: 'highs.wasm', source });
  },
});
