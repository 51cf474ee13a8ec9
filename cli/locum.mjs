#!/usr/bin/env node
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureInstalled, fail, ROOT } from './install.mjs';
import { stagedRoot } from './stage.mjs';

// A server's worker process runs on what the server has installed and read.
const isWorker = process.argv[2] === 'worker';

if (!isWorker) ensureInstalled(['dependencies']);

const { readEnvFile } = await import('./env-file/read.mjs');
const entries = isWorker ? [] : readEnvFile();

// The one variable that is needed before the rest can be checked.
const cacheHome = entries.findLast(({ name }) => name === 'XDG_CACHE_HOME');
if (cacheHome) process.env.XDG_CACHE_HOME ??= cacheHome.value;

const root = stagedRoot(ROOT);

// tsx keeps its cache in the temporary folder, and a server is to write only to DATA_DIR.
if (process.argv[2] === 'start') process.env.TSX_DISABLE_CACHE = '1';

const { register } = await import('tsx/esm/api');
register({ tsconfig: join(root, 'tsconfig.json') });

const { applyEntries } = await import(pathToFileURL(join(root, 'cli/env-file/apply.ts')).href);

// Before the commands are loaded, since the log takes its level on loading.
try {
  for (const warning of applyEntries(entries, process.env)) process.stderr.write(`${warning}\n`);
} catch (error) {
  fail(error instanceof Error ? error.message : String(error));
}

await import(pathToFileURL(join(root, 'cli/main.ts')).href);
