import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/build-first.ts'],
    // Real instances are solved here, on as few as two cores.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
