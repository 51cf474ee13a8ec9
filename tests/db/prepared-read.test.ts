import { sql } from 'kysely';
import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor } from '@/tests/support/records';

const readPeople = prepareRead((db, { name }: Placeholders<{ name: string }>) =>
  db.selectFrom('people').selectAll().where('name', '=', name).where('name', '<>', "Nobody's"),
);

const addColumn = (db: Db, name: string) =>
  sql`alter table people add column ${sql.id(name)} int`.execute(db);

test('each call is answered for its own arguments, from one statement that holds none of them', async () => {
  const { db } = await aDatabase();
  const ann = await insertDoctor(db, { name: "Ann O'Hara" });
  const bo = await insertDoctor(db, { name: 'Bo' });

  await db.connection().execute(async (connection) => {
    expect(await readPeople(connection, { name: ann.name })).toEqual([ann]);
    expect(await readPeople(connection, { name: bo.name })).toEqual([bo]);
    expect(await readPeople(connection, { name: "' or true --" })).toEqual([]);

    const { rows } =
      await sql`select statement from pg_prepared_statements where statement like '%"name" =%'`.execute(
        connection,
      );
    expect(rows).toEqual([{ statement: expect.stringContaining(`"name" = $1 and "name" <> 'Nobody''s'`) }]);
  });
});

test('a read outlives a migration that adds a column, in a transaction too', async () => {
  const { db } = await aDatabase();
  const { name } = await insertDoctor(db);

  await db.connection().execute(async (connection) => {
    await readPeople(connection, { name });

    await addColumn(connection, 'first');
    expect(await readPeople(connection, { name })).toMatchObject([{ name, first: null }]);

    await addColumn(connection, 'second');
    expect(await connection.transaction().execute((tx) => readPeople(tx, { name }))).toMatchObject([
      { second: null },
    ]);
  });
});
