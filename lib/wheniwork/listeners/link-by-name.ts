import { sql } from 'kysely';
import type { Tx } from '@/db/transact';

/**
 * A hospital, region or position that was added in Locum, and then by hand in When I Work under the same name, becomes
 * one record. That is how a shift that names it can be sent there after all.
 */
export async function linkByName(
  tx: Tx,
  table: 'hospitals' | 'regions' | 'positions',
  records: { wiw_id: number; name: string }[],
): Promise<void> {
  await sql`
    update ${sql.table(table)} own set wiw_id = given.wiw_id
    from json_to_recordset(${JSON.stringify(records)}) given (wiw_id bigint, name text)
    where own.id = (
        select id from ${sql.table(table)} where wiw_id is null and lower(name) = lower(given.name)
        order by is_active desc, id limit 1
      )
      and not exists (select from ${sql.table(table)} linked where linked.wiw_id = given.wiw_id)
  `.execute(tx);
}
