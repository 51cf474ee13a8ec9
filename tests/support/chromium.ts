import { existsSync } from 'node:fs';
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

  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
