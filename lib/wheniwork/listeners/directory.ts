// Listeners hear only of changes in the mirror. What was edited here while Locum ran alone would therefore stay as it
// is, although it can no longer be edited. This compares the records themselves.
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { isSameValue, pick } from '@/lib/records';
import { lockMirror } from '../mirror/ingest';
import { companyListener, describeCompany } from './company';
import { describeHospitals, hospitalListener } from './hospitals';
import type { Described, Listener } from './listener';
import { describeNamed, positionListener, regionListener } from './named-records';
import { describePeople, peopleListener } from './people';
import { describeTimeOff, timeOffListener } from './time-off';

type Values = Record<string, unknown>;

/** A record whose fields are not as the mirror has them. */
export interface Difference {
  table: 'company' | (typeof OWNED)[number]['table'];
  wiwId: number;
  /** The whole record. Missing if it has been removed here. */
  ours?: Values;
  /** Only the fields that differ. */
  theirs: Values;
}

export const NO_ROLES = { is_admin: false, managed_hospital_ids: [] };

/** In the order of the listeners. */
const OWNED = [
  {
    table: 'regions',
    listener: regionListener,
    describe: async (tx) => describeNamed(await tx.selectFrom('wiw_locations').selectAll().execute()),
  },
  {
    table: 'positions',
    listener: positionListener,
    describe: async (tx) => describeNamed(await tx.selectFrom('wiw_positions').selectAll().execute()),
  },
  {
    table: 'hospitals',
    listener: hospitalListener,
    describe: async (tx) => describeHospitals(tx, await tx.selectFrom('wiw_sites').selectAll().execute()),
  },
  {
    table: 'people',
    listener: peopleListener,
    describe: async (tx) => describePeople(tx, await tx.selectFrom('wiw_users').selectAll().execute()),
  },
  {
    table: 'time_off',
    listener: timeOffListener,
    describe: async (tx) => describeTimeOff(tx, await tx.selectFrom('wiw_requests').selectAll().execute()),
  },
] as const satisfies { table: string; listener: Listener; describe(tx: Tx): Promise<Described[]> }[];

/** Puts the fields that When I Work owns back to what the mirror has. */
export async function followDirectory(tx: Tx): Promise<void> {
  await lockMirror(tx);
  const differences = await listDifferences(tx);
  await revokeRolesOfDismissed(tx, differences);

  for (const { table, listener } of [{ table: 'company', listener: companyListener }, ...OWNED]) {
    const changes = differences
      .filter((difference) => difference.table === table)
      .map(({ wiwId }) => ({ table_name: listener.table, record_id: wiwId, event: 'updated', was: {} }));

    if (changes.length > 0) await listener.apply(tx, changes, {});
  }
}

/** When I Work may have them active, but whoever deactivated them here meant to take away their roles here. */
export async function revokeRolesOfDismissed(tx: Tx, differences: Difference[]): Promise<void> {
  await tx
    .updateTable('people')
    .set(NO_ROLES)
    .where('wiw_id', '=', anyOf(differences.filter(losesRoles).map(({ wiwId }) => wiwId)))
    .execute();
}

export function losesRoles({ table, ours, theirs }: Difference): boolean {
  const hasRoles = ours?.is_admin === true || !isSameValue(ours?.managed_hospital_ids, []);

  return table === 'people' && ours?.is_active === false && theirs.is_active === true && hasRoles;
}

export async function listDifferences(tx: Tx): Promise<Difference[]> {
  const company = await getCompany(tx);
  const account = await tx.selectFrom('wiw_accounts').selectAll().executeTakeFirst();
  const differences = account
    ? compare('company', account.id, company, describeCompany(account, company))
    : [];

  for (const { table, describe } of OWNED) {
    const theirs = new Map((await describe(tx)).map((record) => [record.wiw_id, record]));
    const stored = await tx.selectFrom(table).selectAll().where('wiw_id', 'is not', null).execute();
    const ours = new Map(stored.map((record) => [record.wiw_id ?? 0, record]));

    // One that the mirror no longer has was deleted over there.
    const deleted = table === 'time_off' ? {} : { is_active: false };

    for (const wiwId of new Set([...theirs.keys(), ...ours.keys()]))
      differences.push(...compare(table, wiwId, ours.get(wiwId), theirs.get(wiwId) ?? deleted));
  }

  return differences;
}

function compare(
  table: Difference['table'],
  wiwId: number,
  ours: Values | undefined,
  theirs: Values,
): Difference[] {
  const inOrder = (value: unknown): unknown => (Array.isArray(value) ? value.toSorted() : value);
  const differing = Object.keys(theirs).filter(
    (field) => !isSameValue(inOrder(ours?.[field]), inOrder(theirs[field])),
  );

  return differing.length > 0 ? [{ table, wiwId, ours, theirs: pick(theirs, differing) }] : [];
}
