import { z } from 'zod';
import { after, before, DAY } from '@/lib/time/spans';
import { countOf } from '@/lib/words';
import type { WiwApi } from '../api/client';
import { id } from '../api/fields';
import { approvalRequests, swaps } from '../mirror/entities/requests';
import { asDays } from '../mirror/entities/windows';
import { fetchList, fetchOne } from '../mirror/reading';
import { failProbe, note, ok, type Probe } from './finding';
import { unlessRefused } from './unless-refused';

const withRecipients = z.object({ statuses: z.array(z.object({ user_id: id })).min(1) });

/** On a real one, since a scratch shift's request would outlive the check. */
export const BIDS_BY_ID: Probe<{ api: WiwApi }> = {
  assumption: "A shift's bids can be read by the id of its approval request",
  ifItFails: 'Locum could not look at the latest bids on a shift between scans.',

  async run({ api }) {
    const now = new Date();
    const window = asDays(before(now, 30 * DAY), after(now, 90 * DAY));

    const reading = await fetchList(api, approvalRequests, window).catch(unlessRefused);
    if (!reading) return note('Refused', 'Bids made in When I Work will not show in Locum.');

    const [listed] = reading.rows;
    if (!listed) return note('No shift takes bids', 'Check again when one does.');

    const [request] = (await fetchOne(api, approvalRequests, listed.id, now)).rows;
    if (request?.shift_id !== listed.shift_id)
      failProbe(`Request ${listed.id} is listed, but was not found by its id.`);

    return ok(`Request ${listed.id} read`, 'Bids can be read between scans.');
  },
};

export const SWAP_RECIPIENTS: Probe<{ api: WiwApi }> = {
  assumption: 'Swaps and drops show who was asked',
  ifItFails: 'Locum could not show whom a swap or a drop in When I Work is for.',

  async run({ api }) {
    const answer = await api.read(swaps.path, { limit: 200 }).catch(unlessRefused);
    if (!answer) return note('Refused', 'Swaps and drops made in When I Work will not show in Locum.');

    const all = z.array(z.unknown()).catch([]).parse(answer.body[swaps.listKey]);
    if (all.length === 0) return note('No swap or drop', 'Check again when there is one.');

    const count = all.filter((swap) => withRecipients.safeParse(swap).success).length;

    return count > 0
      ? ok(`${count} of ${countOf(all.length, 'request')}`, 'Locum can show whom each is for.')
      : note(`None of ${countOf(all.length, 'request')}`, 'Locum cannot show whom they are for.');
  },
};
