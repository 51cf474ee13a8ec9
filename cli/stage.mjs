// Plain JavaScript, because it runs before TypeScript can be loaded.

import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { fail } from './install.mjs';

/**
 * The folder to run from. Neither Next nor tsx will treat a package under node_modules as an app, and that folder may
 * be read-only, so an installed Locum runs from a copy in the user's cache, with links to its packages.
 * @param {string} root
 * @returns {string}
 */
export function stagedRoot(root) {
  if (!root.split(sep).includes('node_modules')) return root;

  const parts = readdirSync(root).filter((name) => name !== 'node_modules');
  const stage = join(
    process.env.XDG_CACHE_HOME || join(homedir(), '.cache'),
    'locum',
    hashFiles(root, parts),
  );

  try {
    if (!existsSync(stage)) copyTo(stage, root, parts);
  } catch (error) {
    fail(
      `Locum could not prepare itself in ${stage} (${error}). Set XDG_CACHE_HOME to a folder that it may write.`,
    );
  }

  return join(stage, 'locum');
}

/**
 * @param {string} stage
 * @param {string} root
 * @param {string[]} parts
 */
function copyTo(stage, root, parts) {
  mkdirSync(dirname(stage), { recursive: true });
  const draft = mkdtempSync(`${stage}-`);

  for (const part of parts) cpSync(join(root, part), join(draft, 'locum', part), { recursive: true });

  // npm puts each dependency either beside a package or inside it.
  const [beside, inside] = [dirname(root), join(root, 'node_modules')];
  if (basename(beside) === 'node_modules') symlinkSync(beside, join(draft, 'node_modules'), 'junction');
  if (existsSync(inside)) symlinkSync(inside, join(draft, 'locum/node_modules'), 'junction');

  try {
    renameSync(draft, stage);
  } catch {
    // Another process finished the same copy first.
    rmSync(draft, { recursive: true });
  }
}

/**
 * @param {string} root
 * @param {string[]} parts
 */
function hashFiles(root, parts) {
  const hash = createHash('sha256').update(root);

  for (const entry of readdirSync(root, { withFileTypes: true }).filter(({ name }) => parts.includes(name))) {
    const path = join(root, entry.name);
    const inside = entry.isDirectory()
      ? readdirSync(path, { recursive: true, withFileTypes: true })
      : [entry];

    for (const file of inside.filter((item) => item.isFile())) {
      hash.update(file.name).update(readFileSync(join(file.parentPath, file.name)));
    }
  }

  return hash.digest('hex').slice(0, 16);
}
