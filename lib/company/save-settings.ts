import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isSameValue, pick } from '@/lib/records';
import { recalculateShiftsIn } from '@/lib/shifts/recalculate';
import type { Company } from './company';
import { getCompany } from './company';
import { ownsDirectory } from './mode';

export type CompanySettings = Omit<Company, 'id' | 'uid' | 'mode'>;

/** The name, the zone and the kinds of time off are When I Work's until the cutover, and are left as they are. */
export async function saveSettings(
  tx: Tx,
  { mode, now }: Acting,
  settings: Partial<CompanySettings>,
): Promise<void> {
  const { name: _name, time_zone: _zone, time_off_types: _types, ...own } = settings;
  const before = await getCompany(tx);

  const after = await tx
    .updateTable('company')
    .set(ownsDirectory(mode) ? settings : own)
    .returningAll()
    .executeTakeFirstOrThrow();

  const statusInputs = ['time_zone', 'status_cutover_at'] as const;
  if (!isSameValue(pick(before, statusInputs), pick(after, statusInputs)))
    await recalculateShiftsIn(tx, { now });
}
