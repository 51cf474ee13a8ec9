import { cache } from 'react';
import type { Acting } from '@/lib/acting';
import type { Company } from '@/lib/company/company';
import { getCompany } from '@/lib/company/company';
import type { Day } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';
import { locum } from './locum';

interface Setting extends Acting {
  company: Company;
  today: Day;
}

/** For a page: the company, its mode and the time, read once however many parts of the page want them. */
export const pageSetting: () => Promise<Setting> = cache(async () => {
  const company = await getCompany(locum().db);
  const now = new Date();

  return { company, now, mode: company.mode ?? locum().defaultMode, today: dayAt(now, company.time_zone) };
});
