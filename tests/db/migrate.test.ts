import { expect, test } from 'vitest';
import { openDatabase } from '@/db/client';
import { migrate } from '@/db/migrate';
import { aDatabase } from '@/tests/support/fixtures';

test('of four servers that start on an empty database at once, one migrates and all go on', async () => {
  const { db, url } = await aDatabase({ isEmpty: true });
  const servers = Array.from({ length: 4 }, () => openDatabase(url));

  const ran = await Promise.all(servers.map((server) => migrate(server).finally(() => server.destroy())));

  expect(ran.filter((names) => names.length > 0)).toHaveLength(1);
  expect(await db.selectFrom('company').select('id').execute()).toHaveLength(1);
  expect(await migrate(db)).toEqual([]);
});
