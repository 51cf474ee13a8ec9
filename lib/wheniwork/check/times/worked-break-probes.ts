import { after, MINUTE } from '@/lib/time/spans';
import type { Break } from '@/lib/time-clock/entries/breaks';
import type { Answer } from '@/lib/wheniwork/api/client';
import { unless } from '@/lib/wheniwork/api/errors';
import { buildBreakBody } from '@/lib/wheniwork/push/entries/breaks';
import { note, ok, type Probe } from '../finding';
import type { Scratchpad } from '../scratchpad';
import { toBreakFields } from '../writes/records';
import { tryWrite } from '../writes/try-write';
import { getTime } from './work';

export const WORKED_BREAK_PROBES: Probe<Scratchpad>[] = [
  {
    assumption: 'A worked break can be added, by its times or its length',
    ifItFails: 'Breaks from Locum would not be deducted in When I Work.',
    isIndependent: true,

    async run(pad) {
      const minute = (count: number): string => after(getTime(pad).start_time, count * MINUTE).toISOString();
      const timed = { start: minute(5), end: minute(10), minutes: null, isPaid: true };

      // As in a push, an account that will not show breaks is not sent any.
      const answer =
        pad.snapshot.breaks && (await addBreak(pad, timed).catch(unless('forbidden', 'not_found')));
      if (!answer) return note('Refused', 'Breaks taken in Locum will be kept in Locum alone.');

      await addBreak(pad, { start: null, end: null, minutes: 10, isPaid: false });

      return ok('Both added as sent', 'Breaks will arrive.');
    },
  },
  {
    assumption: 'A worked break can be deleted',
    ifItFails: 'A break that is changed in Locum would be deducted twice in When I Work.',
    isIndependent: true,

    async run(pad) {
      const { breaks = [] } = pad.snapshot;
      if (breaks.length === 0) return note('Not tried: none could be added', 'There will be none to delete.');

      for (const { wiwId } of breaks) await tryWrite(pad, 'delete break', { id: wiwId });

      return ok('Deleted, one at a time', 'Changing a break will work.');
    },
  },
];

function addBreak(pad: Scratchpad, taken: Break): Promise<Answer> {
  const body = buildBreakBody(getTime(pad).id, taken);

  return tryWrite(pad, 'create break', { body, wanted: toBreakFields(taken) });
}
