import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { access, constants, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { lock } from 'proper-lockfile';
import { ROOT } from '@/cli/install.mjs';
import { onShutdown } from '@/cli/shutdown';
import { say } from '@/cli/terminal';
import { PlainError } from '@/lib/plain-error';
import { actionIdSalt } from './action-keys';
import { pinSettings } from './pin-settings';
import { hashSources } from './source-hash';

const STAMP = join(ROOT, '.next/source-hash');

/** Makes a production build, unless the last one was made from the same source. Returns the build's id. */
export async function ensureBuilt(): Promise<string> {
  const hash = await hashSources();
  const isBuilt = async (): Promise<boolean> => (await readFile(STAMP, 'utf8').catch(() => '')) === hash;
  if (await isBuilt()) return hash;

  await access(ROOT, constants.W_OK).catch(() => {
    throw new PlainError(
      `This version is not built yet: run \`npm run build\` as a user who may write to ${ROOT}.`,
    );
  });

  const release = await lock(ROOT, {
    lockfilePath: join(ROOT, '.next.lock'),
    stale: 10_000,
    retries: { retries: 1200, factor: 1, minTimeout: 500 },
  });

  try {
    if (await isBuilt()) return hash;

    say('Building the app, which takes about half a minute');
    await rm(STAMP, { force: true });
    await build(hash);
    await writeFile(STAMP, hash);

    return hash;
  } finally {
    await release();
  }
}

async function build(buildId: string): Promise<void> {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');

  // So that no secret can reach the build or its cache.
  const noSettings = pinSettings({});

  const child = spawn(process.execPath, [next, 'build'], {
    cwd: ROOT,
    env: {
      ...process.env,
      ...noSettings,
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      LOCUM_BUILD_ID: buildId,
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: actionIdSalt(buildId),
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onShutdown(() => child.kill());

  const [output, errors, [exitCode]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  if (exitCode !== 0)
    throw new PlainError(`${output}${errors}\nThe app could not be built; the lines above say why.`);
}
