#!/usr/bin/env node
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseEnv } from 'node:util';
import { ensureInstalled, ROOT } from './install.mjs';
import { stagedRoot } from './stage.mjs';

ensureInstalled(['dependencies']);

// Read before anything else is loaded, since the log takes its level on loading. The environment wins over the file.
if (statSync('.env', { throwIfNoEntry: false })?.isFile()) {
  for (const [name, value] of Object.entries(parseEnv(readFileSync('.env', 'utf8'))))
    process.env[name] ??= value;
}

const root = stagedRoot(ROOT);

// tsx keeps its cache in the temporary folder, and a server is to write only to DATA_DIR.
if (process.argv[2] === 'start') process.env.TSX_DISABLE_CACHE = '1';

const { register } = await import('tsx/esm/api');
register({ tsconfig: join(root, 'tsconfig.json') });

await import(pathToFileURL(join(root, 'cli/main.ts')).href);
