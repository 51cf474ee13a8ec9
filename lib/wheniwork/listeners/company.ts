import { type Company, getCompany } from '@/lib/company/company';
import { PlainError } from '@/lib/plain-error';
import { recalculateShiftsIn } from '@/lib/shifts/recalculate';
import { isTimeZone } from '@/lib/time/zones';
import type { Mirrored } from '../mirror/entity';
import type { Listener } from './listener';

export const companyListener: Listener<'wiw_accounts'> = {
  table: 'wiw_accounts',
  fields: ['company', 'timezone_name'],

  async apply(tx) {
    const [account, another] = await tx.selectFrom('wiw_accounts').selectAll().limit(2).execute();
    if (!account) return;

    // Going on would mix two companies, and then cancel every shift of the first.
    if (another) {
      throw new PlainError(
        'This database mirrors a different When I Work account than the WIW_* settings name.',
      );
    }

    const company = await getCompany(tx);
    const { name, time_zone } = describeCompany(account, company);

    await tx.updateTable('company').set({ name, time_zone }).execute();

    if (time_zone !== company.time_zone) await recalculateShiftsIn(tx, { now: new Date() });
  },
};

export function describeCompany(
  account: Mirrored<'wiw_accounts'>,
  company: Company,
): Pick<Company, 'name' | 'time_zone'> {
  return {
    name: account.company.trim() || company.name,
    time_zone: isTimeZone(account.timezone_name) ? account.timezone_name : company.time_zone,
  };
}
