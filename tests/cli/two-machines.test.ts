import { appendFile, cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '@/cli/install.mjs';
import { actionIdSalt } from '@/cli/server/action-keys';
import { hashSources, SOURCES } from '@/cli/server/source-hash';
import { builtActions } from '../app/build';
import { aDataFolder, aServer } from './operator';

// Two builds agree if all that names their parts comes from the source alone. That can be seen in one.

const readBuilt = (path: string) => readFile(join(ROOT, '.next', path), 'utf8');

// A first start makes a database and compiles the launcher with no cache.
const timeout = 300_000;

test("a checkout elsewhere would get this build's id and action ids, until its source changes", async () => {
  const { path: other } = await aDataFolder();
  for (const source of SOURCES) await cp(join(ROOT, source), join(other, source), { recursive: true });
  await writeFile(join(other, 'app/.DS_Store'), 'left by a file manager');

  const buildId = await hashSources(other);
  const { encryptionKey: salt } = JSON.parse(await readBuilt('server/server-reference-manifest.json'));

  expect(await readBuilt('BUILD_ID')).toBe(buildId);
  expect(salt).toBe(actionIdSalt(buildId));

  await appendFile(join(other, 'lib/wiring.ts'), '\n');
  expect(actionIdSalt(await hashSources(other))).not.toBe(salt);
});

test('no script for the browser depends on where the checkout lies', async () => {
  const files = await readdir(join(ROOT, '.next/static'), { recursive: true });
  const scripts = files.filter((name) => name.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(10);

  for (const name of scripts)
    expect((await readBuilt(`static/${name}`)).includes(`${ROOT}/components`), name).toBe(false);
});

test('behind a proxy that ends TLS, an action that redirects brings the next page with it', {
  timeout,
}, async () => {
  const server = await aServer({ DATA_DIR: (await aDataFolder()).path });

  // As React sends an empty form.
  const body = new FormData();
  body.set('0', '["$K1"]');

  const answer = await fetch(`${server.url}/signin/confirm`, {
    method: 'POST',
    body,
    headers: {
      origin: server.url,
      'next-action': builtActions().get('signin signInWithLink')!.id,
      'x-forwarded-proto': 'https',
    },
    redirect: 'manual',
  });

  expect(await answer.text()).toContain('This link no longer works');
});
