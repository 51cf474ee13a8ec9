// Installs and builds if need be, then runs the script in this folder that is named, or else all the tests.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureInstalled, ROOT } from '../cli/install.mjs';

ensureInstalled(['dependencies', 'devDependencies']);

const { register } = await import('tsx/esm/api');
register({ tsconfig: join(ROOT, 'tsconfig.json') });

const { ensureBuilt } = await import('../cli/server/build.ts');
await ensureBuilt();

const SUITES = [
  ['Running the unit and integration tests', 'vitest/vitest.mjs', 'run'],
  ['Running the browser tests', '@playwright/test/cli.js', 'test'],
];

const [script] = process.argv.splice(2, 1);
if (script) await import(`./${script}`);

for (const [title, program, command] of script ? [] : SUITES) {
  console.log(title);

  const { status } = spawnSync(process.execPath, [join(ROOT, 'node_modules', program), command], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
