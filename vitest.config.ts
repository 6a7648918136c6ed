import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build-first.ts'],
    // Many tests wait for a server or a time limit, so even two cores serve two files at once.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Real instances are solved here, on as few as two cores. A long fuzz run has no limit.
    testTimeout: process.env.FUZZ_RUNS ? 0 : 180_000,
    hookTimeout: 180_000,
  },
});
