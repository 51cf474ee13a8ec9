import { sql } from 'kysely';
import type { Tx } from './transact';

/** Runs `work`, and takes back all that it wrote and locked unless `keeps` accepts its result. */
export async function tentatively<T>(
  tx: Tx,
  work: () => Promise<T>,
  keeps: (result: T) => boolean,
): Promise<T> {
  await sql`savepoint tentative`.execute(tx);
  const result = await work();

  if (!keeps(result)) await sql`rollback to savepoint tentative`.execute(tx);
  await sql`release savepoint tentative`.execute(tx);

  return result;
}
