import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The limits only end a hang. Speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
    // The window tests share one display, and with it the focus and the clipboard.
    fileParallelism: false,
    include: ['test/**/*.test.js'],
  },
});
