import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/warm-up.ts'],
    setupFiles: ['test/support/set-up.ts'],
    // Node runs the sources itself. Vite's runner reaches every import through a getter, which slows hot loops.
    experimental: { viteModuleRunner: false },
    // Otherwise each child process strips the types from the same sources again.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules', '.cache', 'node') },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
  },
});
