import { before, DAY } from '@/lib/time/spans';
import type { WiwApi } from '@/lib/wheniwork/api/client';
import { fetchBreaks } from '@/lib/wheniwork/mirror/breaks';
import { times } from '@/lib/wheniwork/mirror/entities/timekeeping';
import { fetchList } from '@/lib/wheniwork/mirror/reading';
import { note, ok, type Probe } from '../finding';
import { unlessRefused } from '../unless-refused';

const SAMPLE = 200;

export const BREAKS: Probe<{ api: WiwApi }> = {
  assumption: 'The worked breaks can be read',
  ifItFails: 'The entity scan would fail.',

  async run({ api }) {
    const now = new Date();

    const recent = await fetchList(api, times, { start: before(now, 30 * DAY), end: now }).catch(
      unlessRefused,
    );
    const timeIds = recent?.rows.slice(-SAMPLE).map(({ id }) => id) ?? [];

    // With no recent time, any id shows whether the list is open to this login.
    const breaks = await fetchBreaks(api, timeIds.length > 0 ? timeIds : [1]).catch(unlessRefused);
    if (!breaks) return note('Refused', 'Breaks taken in When I Work will not be deducted here.');

    return ok(`${[...breaks.values()].flat().length} read`, 'The unpaid ones will be deducted.');
  },
};
