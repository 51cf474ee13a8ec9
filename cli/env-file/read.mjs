// Plain JavaScript, because it runs before TypeScript can be loaded.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { fail } from '../install.mjs';
import { decodeText } from './decode.mjs';
import { parseEntries } from './parse.mjs';

/**
 * The entries of the working folder's `.env`, if it has one.
 * @returns {import('./parse.mjs').Entry[]}
 */
export function readEnvFile() {
  if (!statSync('.env', { throwIfNoEntry: false })?.isFile()) {
    // Notepad adds the ending, and Windows hides it.
    if (existsSync('.env.txt')) process.stderr.write('.env.txt is not read: rename it to .env.\n');
    return [];
  }

  try {
    return parseEntries(decodeText(readFileSync('.env')));
  } catch (error) {
    return fail(`.env cannot be read (${error}).`);
  }
}
