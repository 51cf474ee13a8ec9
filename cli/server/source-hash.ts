import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ROOT } from '@/cli/install.mjs';

export const SOURCES = [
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
  'package-lock.json',
];

/** The same for every checkout of one commit, wherever it lies. It is the build's id. */
export async function hashSources(root = ROOT): Promise<string> {
  const hash = createHash('sha256');

  for (const source of SOURCES.filter((name) => existsSync(join(root, name)))) {
    const isFolder = (await stat(join(root, source))).isDirectory();
    const names = isFolder ? (await readdir(join(root, source), { recursive: true })).sort() : [''];

    // An editor's or a file manager's hidden file must not set one machine apart from the others.
    for (const name of names.filter((name) => !basename(name).startsWith('.'))) {
      const path = join(root, source, name);
      if ((await stat(path)).isFile()) hash.update(`${source}/${name}\0`).update(await readFile(path));
    }
  }

  return hash.digest('hex').slice(0, 20);
}
