import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const ROOT = import.meta.dirname;

// Files share a process, since loading Locum anew for each took longer than many of them. A file that replaces a
// module cannot share, and gets a process of its own.
const MOCKING_FILES = readdirSync(join(ROOT, 'tests'), { recursive: true, encoding: 'utf8' })
  .map((name) => `tests/${name.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(join(ROOT, file), 'utf8')));

const resolve = { alias: { '@': ROOT } };

const common = {
  setupFiles: 'tests/support/before-each-file.ts',
  env: { LOG_LEVEL: 'silent' },
  // Generous, so that a slow machine fails nothing. No test measures time.
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000 } },
};

export default defineConfig({
  resolve,
  test: {
    globalSetup: ['tests/support/database-server.ts', 'tests/support/bundle-cli.ts'],
    maxWorkers: '100%',
    projects: [
      { resolve, test: { ...common, name: 'isolated', include: MOCKING_FILES } },
      {
        resolve,
        test: {
          ...common,
          name: 'shared',
          include: ['tests/**/*.test.ts'],
          exclude: MOCKING_FILES,
          isolate: false,
        },
      },
    ],
  },
});
