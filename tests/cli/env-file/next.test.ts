import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ROOT } from '@/cli/install.mjs';
import { pinSettings } from '@/cli/server/pin-settings';
import { aDataFolder } from '../operator';

// Next reads these files in the checkout, where a test may not write them, so its loader is pointed elsewhere.
const LOAD = `
  const [folder, isReload] = process.argv.slice(1);
  require('@next/env').loadEnvConfig(folder, false, console, isReload === 'true');
  console.log(JSON.stringify(process.env));`;

async function afterNext(given: Record<string, string>, isReload: boolean) {
  const { path } = await aDataFolder();
  await writeFile(join(path, '.env'), 'WIW_PASSWORD=vet$2027\nSMTP_URL: smtp://localhost\n');
  await writeFile(join(path, '.env.local'), 'APP_URL=https://example.com\n');

  const { stdout } = await promisify(execFile)(process.execPath, ['-e', LOAD, path, String(isReload)], {
    cwd: ROOT,
    env: { ...given, ...pinSettings(given), NODE_ENV: 'production' },
  });

  return JSON.parse(stdout);
}

test('Next neither expands a $ in a setting nor adds settings of its own', async () => {
  expect(await afterNext({ WIW_PASSWORD: 'vet$2027' }, false)).toMatchObject({
    WIW_PASSWORD: 'vet$2027',
    SMTP_URL: '',
    APP_URL: '',
  });
});

test("the development server's reload adds no settings either", async () => {
  expect(await afterNext({}, true)).toMatchObject({ WIW_PASSWORD: '', SMTP_URL: '', APP_URL: '' });
});
