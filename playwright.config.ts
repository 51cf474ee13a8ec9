import { defineConfig } from '@playwright/test';
import { findChromium } from './tests/support/chromium';

process.env.LOG_LEVEL = 'silent';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: ['./tests/support/database-server.ts', './tests/support/bundle-cli.ts'],
  workers: 2,
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 390, height: 844 },
    isMobile: true,
    hasTouch: true,
    actionTimeout: 20_000,
    // With no graphics card, Chrome would emulate one, which costs more than drawing without.
    // And a page is gone before the optimizing compilers have paid for themselves.
    launchOptions: {
      executablePath: await findChromium(),
      args: ['--disable-gpu', '--js-flags=--no-opt --no-maglev'],
    },
  },
});
