import { defineConfig } from 'vitest/config';
import { COMPILE_CACHE } from './test/support/warm-up.ts';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/warm-up.ts'],
    setupFiles: ['test/support/set-up.ts'],
    // Node runs the sources itself. Vite's runner reaches every import through a getter, which slows hot loops.
    experimental: { viteModuleRunner: false },
    env: { NODE_COMPILE_CACHE: COMPILE_CACHE },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
  },
});
