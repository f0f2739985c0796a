import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The limits only end a hang. Speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
    // A test that leans on an earlier one fails when they are shuffled. `--sequence.seed=2` gives another order.
    sequence: { shuffle: { tests: true }, seed: 1 },
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['test/**/*.test.js'], exclude: ['test/e2e/**'], maxWorkers: '100%' },
      },
      {
        extends: true,
        // These share one display, and with it the focus and the clipboard. They run in turn, after the quick ones.
        test: { name: 'window', include: ['test/e2e/**/*.test.js'], fileParallelism: false },
      },
    ],
  },
});
