import { z } from 'zod';
import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';

/** A closing stores these, so add to them only with a default. */
const payRules = z.object({
  week_starts_on: z.number(),
  deducts_breaks: z.boolean(),
  weekly_overtime_minutes: z.number().nullable(),
  daily_overtime_minutes: z.number().nullable(),
  daily_double_minutes: z.number().nullable(),
  adp_company_code: z.string(),
  adp_double_time_code: z.string(),
  /** The people who get no overtime. */
  exempt_ids: z.array(z.number()),
});

/** The settings that turn recorded time into paid hours. */
export type PayRules = z.output<typeof payRules>;

export async function getPayRules(db: Db): Promise<PayRules> {
  const [company, exempt] = await Promise.all([
    getCompany(db),
    db.selectFrom('people').select('id').where('is_overtime_exempt', '=', true).orderBy('id').execute(),
  ]);

  return payRules.parse({ ...company, exempt_ids: exempt.map(({ id }) => id) });
}

/** The rules as they were when a period was closed. A later change of settings does not reach back to it. */
export async function getClosingRules(db: Db, closingId: number): Promise<PayRules> {
  const closing = await db
    .selectFrom('closings')
    .select('rules')
    .where('id', '=', closingId)
    .executeTakeFirstOrThrow();

  return payRules.parse(closing.rules);
}

export function hasOvertime(rules: Omit<PayRules, 'exempt_ids'>): boolean {
  return [rules.weekly_overtime_minutes, rules.daily_overtime_minutes, rules.daily_double_minutes].some(
    (threshold) => threshold !== null,
  );
}
