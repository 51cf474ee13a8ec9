import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const ON_MACOS = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** The browser that CHROME_PATH names, or one that is installed, or on Linux the one that came from npm. */
export async function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = process.env.CHROME_PATH || [...onPath, ON_MACOS].find(existsSync);
  if (installed) return installed;

  if (process.platform !== 'linux') throw new Error('No Chrome was found. Set CHROME_PATH to one.');

  return unpackChromium();
}

/** It is unpacked into TMPDIR for its owner alone, so in the shared folder one user's copy would bar all others. */
async function unpackChromium() {
  const shared = tmpdir();
  const own = join(shared, `locum-chromium-${process.getuid?.()}`);
  mkdirSync(own, { recursive: true, mode: 0o700 });

  const { default: packaged } = await import('@sparticuz/chromium');
  process.env.TMPDIR = own;

  return packaged.executablePath().finally(() => {
    process.env.TMPDIR = shared;
  });
}
