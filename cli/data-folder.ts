import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PlainError, reasonOf } from '@/lib/plain-error';

/** Reads a secret from the data folder, making the folder and the secret the first time. */
export async function storedSecret(dataDir: string, name: string): Promise<string> {
  const file = join(dataDir, name);

  try {
    if (!existsSync(file)) await createSecret(dataDir, file);
    return (await readFile(file, 'utf8')).trim();
  } catch (error) {
    throw new PlainError(`DATA_DIR (${dataDir}) cannot be used: ${reasonOf(error)}.`);
  }
}

async function createSecret(dataDir: string, file: string): Promise<void> {
  const draft = `${file}.${process.pid}`;

  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await writeFile(draft, randomBytes(32).toString('hex'), { mode: 0o600 });

  // Unlike a rename, a link never replaces a secret that another process made in the same moment.
  await link(draft, file).catch((error) => {
    if (!existsSync(file)) throw error;
  });
  await rm(draft);
}
