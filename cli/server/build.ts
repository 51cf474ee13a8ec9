import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { lock } from 'proper-lockfile';
import { ROOT } from '@/cli/install.mjs';
import { onShutdown } from '@/cli/shutdown';
import { say } from '@/cli/terminal';
import { PlainError } from '@/lib/plain-error';

const SOURCES = [
  'app',
  'components',
  'db',
  'inngest',
  'lib',
  'public',
  'instrumentation.ts',
  'next.config.mjs',
  'postcss.config.mjs',
  'package.json',
];

const STAMP = join(ROOT, '.next/source-hash');

/** Makes a production build, unless the last one was made from the same source. */
export async function ensureBuilt(): Promise<void> {
  const hash = await hashSources();
  const isBuilt = async (): Promise<boolean> => (await readFile(STAMP, 'utf8').catch(() => '')) === hash;
  if (await isBuilt()) return;

  const release = await lock(ROOT, {
    lockfilePath: join(ROOT, '.next.lock'),
    stale: 10_000,
    retries: { retries: 1200, factor: 1, minTimeout: 500 },
  });

  try {
    if (await isBuilt()) return;

    say('Building the app, which takes about half a minute');
    await rm(STAMP, { force: true });
    await build();
    await writeFile(STAMP, hash);
  } finally {
    await release();
  }
}

async function build(): Promise<void> {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');

  const child = spawn(process.execPath, [next, 'build'], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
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

async function hashSources(): Promise<string> {
  const hash = createHash('sha256');

  for (const source of SOURCES.filter((name) => existsSync(join(ROOT, name)))) {
    const isFolder = (await stat(join(ROOT, source))).isDirectory();
    const names = isFolder ? (await readdir(join(ROOT, source), { recursive: true })).sort() : [''];

    for (const name of names) {
      const path = join(ROOT, source, name);
      if ((await stat(path)).isFile()) hash.update(`${source}/${name}\0`).update(await readFile(path));
    }
  }

  return hash.digest('hex');
}
