import { getCompany } from '@/lib/company/company';
import { PlainError } from '@/lib/plain-error';
import { recalculateShiftsIn } from '@/lib/shifts/recalculate';
import { isTimeZone } from '@/lib/time/zones';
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
    const time_zone = isTimeZone(account.timezone_name) ? account.timezone_name : company.time_zone;

    await tx
      .updateTable('company')
      .set({ name: account.company.trim() || company.name, time_zone })
      .execute();

    if (time_zone !== company.time_zone) await recalculateShiftsIn(tx, { now: new Date() });
  },
};
