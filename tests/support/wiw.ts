import { sql } from 'kysely';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import { settleTakes } from '@/lib/shifts/takes/settle';
import { DAY, HOUR } from '@/lib/time/spans';
import type { Company } from './company';
import { testFileStart } from './test-file-start';

export const QUIRK_SETS: [name: string, quirks: Quirks][] = [
  ['as documented', DEFAULT_QUIRKS],
  ['with every unknown the other way', CONTRARY_QUIRKS],
];

export const ASSIGN = { method: 'POST', path: /\/assign$/ };
export const LIST_SHIFTS = { method: 'GET', path: '/2/shifts' };

/** The times of a simulated shift of eight hours that starts this many days from now. */
export function inDays(days: number) {
  const start_time = Math.floor(testFileStart.at / HOUR) * HOUR + Math.round(days * DAY);

  return { start_time, end_time: start_time + 8 * HOUR };
}

export function requestsTo({ wiw }: Company, path: string | RegExp) {
  return wiw.requests.filter((request) =>
    typeof path === 'string' ? request.path === path : path.test(request.path),
  );
}

/** Settles the takes in flight as if this many seconds had gone by. */
export async function settleAfter({ db, locum }: Company, seconds: number) {
  const passed = sql`make_interval(secs => ${seconds})`;

  await sql`
    update takes
    set check_at = check_at - ${passed}, sent_at = sent_at - ${passed}, created_at = created_at - ${passed}
    where state in ('claimed', 'sent')
  `.execute(db);

  return settleTakes(await locum.takeContext());
}
