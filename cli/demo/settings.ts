import { readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { onShutdown } from '@/cli/shutdown';
import { PlainError } from '@/lib/plain-error';
import { variables } from '@/lib/settings/variables';

const FILE = 'settings.json';

type Values = Record<string, string>;

const KEPT = ['PORT', 'LOG_LEVEL', 'WEB_PUSH_TEST_ORIGIN'];

/**
 * Blanks every setting but the harmless few, and moves the data folder, so that the demo can never touch a
 * real company's database, When I Work account or mail server. Blank, not unset: Next would fill those from `.env`.
 */
export function isolateDemo(): string {
  const folder = join(resolve(process.env.DATA_DIR?.trim() || '.data'), 'demo');

  for (const name of Object.keys(variables.shape)) {
    if (!KEPT.includes(name)) process.env[name] = '';
  }
  process.env.DATA_DIR = folder;

  return folder;
}

/** Sets the demo's own settings, and leaves them where `locum --demo` finds them for as long as it runs. */
export async function publishDemoSettings(folder: string, values: Values): Promise<void> {
  Object.assign(process.env, values);

  await writeFile(join(folder, FILE), JSON.stringify(values, null, 2));
  onShutdown(() => rm(join(folder, FILE), { force: true }));
}

export async function adoptDemoSettings(): Promise<void> {
  const published = await readFile(join(isolateDemo(), FILE), 'utf8').catch(() => {
    throw new PlainError('The demo is not running. Start it with `npm run demo`.');
  });

  Object.assign(process.env, JSON.parse(published));
}
