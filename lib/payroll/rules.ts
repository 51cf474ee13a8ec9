import { z } from 'zod';
import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { addDays, type Day } from '@/lib/time/days';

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

/** These days, cut wherever a closed period begins or ends, each part with the rules that hold for it. */
export async function listRulesInForce(
  db: Db,
  first: Day,
  last: Day,
): Promise<{ first: Day; last: Day; rules: PayRules }[]> {
  const [present, closings] = await Promise.all([
    getPayRules(db),
    db
      .selectFrom('closings')
      .select(['first_day', 'last_day', 'rules'])
      .where('reopened_at', 'is', null)
      .where('first_day', '<=', last)
      .where('last_day', '>=', first)
      .execute(),
  ]);

  const cuts = closings.flatMap(({ first_day, last_day }) => [first_day, addDays(last_day, 1)]);
  const starts = [...new Set([first, ...cuts.filter((day) => day > first && day <= last)])].sort();

  return starts.map((start, place) => {
    const closing = closings.find(({ first_day, last_day }) => first_day <= start && start <= last_day);
    const next = starts[place + 1];

    return {
      first: start,
      last: next ? addDays(next, -1) : last,
      rules: closing ? payRules.parse(closing.rules) : present,
    };
  });
}

export function hasOvertime(rules: Omit<PayRules, 'exempt_ids'>): boolean {
  return [rules.weekly_overtime_minutes, rules.daily_overtime_minutes, rules.daily_double_minutes].some(
    (threshold) => threshold !== null,
  );
}
