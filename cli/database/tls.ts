import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { PlainError, reasonOf } from '@/lib/plain-error';

const FILE_PARAMETERS = ['sslrootcert', 'sslcert', 'sslkey'];

/** The address with its TLS parameters checked, and in a form that pg reads alike from any working folder. */
export async function prepareTls(databaseUrl: string): Promise<string> {
  const url = new URL(databaseUrl);
  const parameters = url.searchParams;

  // PostgreSQL's word for the public authorities, which pg would take for a file's name.
  if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert');
    parameters.set('sslmode', 'verify-full');
  }

  for (const name of FILE_PARAMETERS) {
    const path = parameters.get(name);
    if (path) parameters.set(name, await findPemFile(name, path));
  }

  if (!parameters.has('uselibpqcompat')) settleMode(parameters);

  return url.href;
}

/** pg checks everything in each of these modes, and prints nine lines to say that its next release will not. */
function settleMode(parameters: URLSearchParams): void {
  const mode = parameters.get('sslmode') ?? '';

  if (mode === 'verify-ca' && parameters.get('sslrootcert')) parameters.set('uselibpqcompat', 'true');
  else if (['prefer', 'require', 'verify-ca'].includes(mode)) parameters.set('sslmode', 'verify-full');
}

async function findPemFile(parameter: string, path: string): Promise<string> {
  const file = resolve(path.replace(/^~(?=[/\\])/, homedir));
  const subject = `DATABASE_URL's ${parameter} is ${file}`;

  const text = await readFile(file, 'utf8').catch((error) => {
    throw new PlainError(
      `${subject}, which cannot be read (${error.code ?? reasonOf(error)}): put your provider's file there, or mend the path.`,
    );
  });

  if (!text.includes('-----BEGIN ')) {
    throw new PlainError(
      `${subject}, which is not a PEM file: download the one that starts with -----BEGIN.`,
    );
  }

  return file;
}
