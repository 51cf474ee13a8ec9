// Installs and builds if need be, then runs the script in this folder that is named, or else all the tests.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { ensureInstalled, ROOT } from '../cli/install.mjs';

ensureInstalled(['dependencies', 'devDependencies']);

const { register } = await import('tsx/esm/api');
register({ tsconfig: join(ROOT, 'tsconfig.json') });

const { ensureBuilt } = await import('../cli/server/build.ts');
await ensureBuilt();

const [script] = process.argv.splice(2, 1);

if (script) await import(`./${script}`);
else await runSuites();

/** Side by side, so that neither's waits leave the cores idle. The browser's report is held back until it has the screen. */
async function runSuites() {
  // As low as the servers' workers, which would otherwise be starved by the other tests.
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

  const vitest = start('vitest/vitest.mjs', 'run', 'inherit');
  const playwright = start('@playwright/test/cli.js', 'test', 'pipe');

  const heldBack = new PassThrough({ highWaterMark: 2 ** 26 });
  playwright.child.stdout?.pipe(heldBack, { end: false });
  playwright.child.stderr?.pipe(heldBack, { end: false });

  console.log('Running the unit and integration tests, with the browser tests beside them');
  const hasVitestPassed = await vitest.hasPassed;

  console.log('The browser tests');
  heldBack.pipe(process.stdout);
  const hasPlaywrightPassed = await playwright.hasPassed;

  if (!hasVitestPassed) console.log('The unit and integration tests failed; their report is further up');
  if (!hasVitestPassed || !hasPlaywrightPassed) process.exitCode = 1;
}

/**
 * @param {string} program
 * @param {string} command
 * @param {'inherit' | 'pipe'} stdio
 */
function start(program, command, stdio) {
  const child = spawn(process.execPath, [join(ROOT, 'node_modules', program), command], { cwd: ROOT, stdio });

  return { child, hasPassed: once(child, 'close').then(([exitCode]) => exitCode === 0) };
}
