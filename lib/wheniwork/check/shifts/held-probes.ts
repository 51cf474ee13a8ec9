import { setTimeout as sleep } from 'node:timers/promises';
import { isSameValue } from '@/lib/records';
import { after, HOUR, SECOND } from '@/lib/time/spans';
import { countOf } from '@/lib/words';
import { failProbe, note, ok, type Probe } from '../finding';
import type { Scratchpad } from '../scratchpad';
import { tryWrite } from '../writes/try-write';
import { askEligible } from './eligible-probe';
import { createDraft, deleteShifts, EDITED_NOTES, editShift, getHeldShift, setPublished } from './steps';

/** The life of a shift that the test user holds throughout, so that it is on offer to nobody. */
export const HELD_CYCLE: Probe<Scratchpad>[] = [
  {
    assumption: 'A shift can be created with its doctor and a break',
    ifItFails: 'The shift desk and hospitals could not add shifts.',

    async run(pad) {
      await createDraft(pad, { user_id: pad.user.id }, [{ length: 1800, paid: false }]);

      return ok('Created as sent', 'New shifts will arrive.');
    },
  },
  {
    // Before it is published: an update names no user, and so might take the doctor off.
    assumption: "A doctor's draft can be edited",
    ifItFails: 'Edits would not reach When I Work.',

    async run(pad) {
      await editShift(pad, getHeldShift(pad), { notes: EDITED_NOTES });

      return ok('Edited, and still theirs', 'Editing a draft will work.');
    },
  },
  {
    assumption: "A doctor's shift can be published",
    ifItFails: 'Publishing would not reach When I Work.',

    async run(pad) {
      const draft = getHeldShift(pad);
      await setPublished(pad, draft, true);

      return isSameValue(getHeldShift(pad).notified_at, draft.notified_at)
        ? ok('Published, with no notice', 'Publishing will work.')
        : note(
            'Published, and a notice went out',
            'Publishing a shift that has a doctor will also approve it.',
          );
    },
  },
  {
    assumption: 'The account says who else may work a shift that has a doctor',
    ifItFails: 'Offers and swaps could not be held to tags and scheduling rules.',
    isIndependent: true,

    async run(pad) {
      const eligible = await askEligible(pad.api, getHeldShift(pad).id);
      if (!eligible)
        return note(
          'Refused, or not readable',
          "When I Work's tags and scheduling rules will not be enforced on offers and swaps.",
        );

      const others = eligible.filter((id) => id !== pad.user.id);

      return others.length > 0
        ? ok(countOf(others.length, 'other user'), 'Offers and swaps can obey tags and scheduling rules.')
        : note(
            'Nobody else',
            'Unless nobody else holds its position, the list is of no use for offers and swaps.',
          );
    },
  },
  {
    assumption: 'Notifying marks a shift as notified',
    ifItFails: 'Approvals would not reach When I Work, and would be parked.',
    isIndependent: true,

    async run(pad) {
      const { id, notified_at } = getHeldShift(pad);

      // Dates come in whole seconds, so a second notice within one would not show.
      if (notified_at) await sleep(1.1 * SECOND);
      await tryWrite(pad, 'notify', { id, alongWith: ['notified_at'] });

      const stamp = getHeldShift(pad).notified_at;
      if (!stamp || isSameValue(stamp, notified_at))
        failProbe('It answered with success, but did not set notified_at.');

      return ok('It set notified_at', 'Approvals will arrive.');
    },
  },
  {
    assumption: "A doctor's published shift can be edited",
    ifItFails: 'Edits would not reach When I Work.',
    isIndependent: true,

    async run(pad) {
      const shift = getHeldShift(pad);
      await editShift(pad, shift, { end_time: after(shift.end_time, HOUR) });

      return ok('Lengthened, and still published', 'Editing a booked shift will work.');
    },
  },
  {
    assumption: "A doctor's shift can be unpublished",
    ifItFails: 'A shift that is made a draft again would still show in When I Work.',
    isIndependent: true,

    async run(pad) {
      await setPublished(pad, getHeldShift(pad), false);

      return ok('A draft again', 'Unpublishing will work.');
    },
  },
  {
    assumption: "A doctor's shift can be deleted",
    ifItFails: 'Cancelling would not reach When I Work.',

    async run(pad) {
      await deleteShifts(pad);

      return ok('Deleted', 'Cancelling will work.');
    },
  },
];
