// Plain JavaScript with no dependencies, because it runs before any are installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** An installed package has no lockfile, and npm has seen to its dependencies. */
const IS_CHECKOUT = existsSync(join(ROOT, 'package-lock.json'));

/** How the user runs another command on the same company. */
export const LOCUM = `${IS_CHECKOUT ? 'npm run locum --' : 'locum'}${process.argv.includes('--demo') ? ' --demo' : ''}`;

const OLDEST_NODE = [20, 19];

/**
 * Installs a checkout's packages, unless the pinned version of each is already there.
 * @param {('dependencies' | 'devDependencies')[]} groups
 * @returns {void}
 */
export function ensureInstalled(groups) {
  ensureNode();

  if (!IS_CHECKOUT) return;

  const manifest = readJson(join(ROOT, 'package.json'));
  const wanted = groups.flatMap((group) => Object.entries(manifest[group]));
  const isComplete = existsSync(join(ROOT, 'node_modules/.package-lock.json'));
  const isCurrent = wanted.every(
    ([name, version]) => readJson(join(ROOT, 'node_modules', name, 'package.json'))?.version === version,
  );
  if (isComplete && isCurrent) return;

  process.stderr.write('Installing packages, which takes a minute the first time\n');
  const { status } = spawnSync('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });

  if (status !== 0) fail('The packages could not be installed; npm says why above.');
}

function ensureNode() {
  const oldest = OLDEST_NODE.join('.');

  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    fail(`Locum needs Node ${oldest} or later, and this is ${process.versions.node}.`);
  }
}

/** @param {string} file */
function readJson(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/**
 * @param {string} reason
 * @returns {never}
 */
export function fail(reason) {
  process.stderr.write(`${reason}\n`);
  process.exit(1);
}
