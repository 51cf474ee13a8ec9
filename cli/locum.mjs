#!/usr/bin/env node
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { ensureInstalled, ROOT } from './install.mjs';

ensureInstalled(['dependencies']);

// Read before anything else is loaded, since the log takes its level on loading. The environment wins over the file.
if (statSync('.env', { throwIfNoEntry: false })?.isFile()) {
  for (const [name, value] of Object.entries(parseEnv(readFileSync('.env', 'utf8'))))
    process.env[name] ??= value;
}

const { register } = await import('tsx/esm/api');
register({ tsconfig: join(ROOT, 'tsconfig.json') });

await import(new URL('main.ts', import.meta.url).href);
