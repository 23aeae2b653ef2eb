import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/browser.ts';
import { COMPILE_CACHE } from './test/support/warm-up.ts';

process.env.NODE_COMPILE_CACHE = COMPILE_CACHE;

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  // One at a time: a test keeps most of two cores busy, so a second gains little and starves the first's import.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    launchOptions: await launchOptions(),
    viewport: { width: 1440, height: 900 },
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
  },
});
