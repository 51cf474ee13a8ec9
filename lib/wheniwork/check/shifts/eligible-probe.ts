import { after, DAY } from '@/lib/time/spans';
import type { WiwApi } from '@/lib/wheniwork/api/client';
import { listEligibleUsers } from '@/lib/wheniwork/api/eligible';
import { unless } from '@/lib/wheniwork/api/errors';
import { shifts } from '@/lib/wheniwork/mirror/entities/shifts';
import { fetchList } from '@/lib/wheniwork/mirror/reading';
import { countOf } from '@/lib/words';
import { note, ok, type Probe } from '../finding';

export const ELIGIBLE_LIST: Probe<{ api: WiwApi }> = {
  assumption: 'The account says who may take an open shift',
  ifItFails: 'Takes could not be held to tags and scheduling rules.',

  async run({ api }) {
    const now = new Date();
    const { rows } = await fetchList(api, shifts, {
      include_onlyopen: true,
      start: now,
      end: after(now, 30 * DAY),
    });

    const open = rows.find(
      ({ user_id, published, start_time }) => user_id === 0 && published && start_time > now,
    );
    if (!open) return note('No open shift in the next 30 days', 'Check again when there is one.');

    const eligible = await askEligible(api, open.id);

    return eligible
      ? ok(
          `${countOf(eligible.length, 'user')} for shift ${open.id}`,
          'Takes will obey tags and scheduling rules.',
        )
      : note(
          'Refused, or not readable',
          "When I Work's tags and scheduling rules will not be enforced in Locum.",
        );
  },
};

/** Undefined if the account gives no list. Unlike a take, the check can wait to tell a refusal from throttling. */
export function askEligible(api: WiwApi, shiftId: number): Promise<number[] | undefined> {
  const patient: WiwApi = { ...api, read: (path, query) => api.read(path, query) };

  return listEligibleUsers(patient, shiftId).catch(
    unless('forbidden', 'not_found', 'rejected', 'server_error', 'unreadable'),
  );
}
