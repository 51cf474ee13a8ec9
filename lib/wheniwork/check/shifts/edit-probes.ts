import { after, HOUR } from '@/lib/time/spans';
import { unless } from '@/lib/wheniwork/api/errors';
import type { ShiftChange } from '@/lib/wheniwork/push/shifts/build-update';
import type { LiveShift } from '@/lib/wheniwork/push/shifts/live-shift';
import { note, ok, type Probe } from '../finding';
import { SCRATCH_START, type Scratchpad } from '../scratchpad';
import { NO_RIVAL, RIVAL_ELSEWHERE } from './rival';
import {
  assignPlace,
  createDraft,
  EDITED_NOTES,
  editShift,
  getHeldShift,
  getOpenShift,
  prepareShift,
  setBidding,
} from './steps';

const COLOR = '7b3fa0';

/** Made up, in a form unlike When I Work's own. With a real key, an edit could reach the real shifts of its series. */
const SERIES_KEY = 'locum-check';

/** When the shift starts two hours later, the first must move with it and the second must stay. */
const BREAKS = [
  { length: 900, paid: true, start_time: after(SCRATCH_START, HOUR) },
  { length: 1800, paid: false, start_time: after(SCRATCH_START, 4 * HOUR) },
];

/** Edits of a shift that has all that Locum does not manage. It stays a draft, in case an update drops its chosen users. */
export const EDIT_CYCLE: Probe<Scratchpad>[] = [
  {
    assumption: 'A shift can have timed breaks, chosen users, bids and sharing',
    ifItFails: 'It is not known whether an edit in Locum would keep them.',

    async run(pad) {
      await createDraft(pad, { instances: 2, requires_openshift_approval: true, is_shared: true }, BREAKS);

      return ok('Created as sent', 'The edits that follow are tried on it.');
    },
  },
  {
    assumption: 'A shift can have a color and a series',
    ifItFails: 'It is not known whether an edit in Locum would keep them.',

    async run(pad) {
      const shift = getOpenShift(pad);
      const refused = unless('rejected', 'forbidden', 'not_found', 'server_error');

      const answer = await prepareShift(pad, shift, { color: COLOR, shiftchain_key: SERIES_KEY }).catch(
        refused,
      );
      if (!answer) await prepareShift(pad, shift, { color: COLOR });

      const { color, shiftchain_key } = getOpenShift(pad);
      const lacking = [color.toLowerCase() !== COLOR && 'color', !shiftchain_key && 'series'].filter(Boolean);

      return lacking.length === 0
        ? ok('Both set', 'The edits that follow must keep them.')
        : note(`It took no ${lacking.join(' and no ')}`, 'Whether an edit keeps that is not tried.');
    },
  },

  editProbe("A shift's notes can be edited alone", () => ({ notes: EDITED_NOTES })),

  editProbe("A shift's times can be edited alone", ({ start_time, end_time }) => ({
    start_time: after(start_time, 2 * HOUR),
    end_time: after(end_time, 2 * HOUR),
  })),

  editProbe("A shift's unpaid break can be edited alone", () => ({ break_time: 0.75 })),

  editProbe("A shift's site, position and openings can be edited alone", (shift, { sites, positionIds }) => ({
    site_id: sites[1]?.id ?? shift.site_id,
    position_id: positionIds.shared,
    instances: 1,
  })),

  {
    assumption: 'Bidding on a shift can be switched off and on',
    ifItFails: 'A shift could be by request in one app, and free to take in the other.',
    isIndependent: true,

    async run(pad) {
      for (const isOn of [false, true]) await setBidding(pad, getOpenShift(pad), isOn);

      return ok('Off, then on, on a draft', 'Making a shift by request will work.');
    },
  },
  {
    assumption: 'A draft can be assigned',
    ifItFails: 'The office could not give a draft to a doctor.',

    async run(pad) {
      await assignPlace(pad);

      return ok('Assigned, and still a draft', 'Assigning a draft will work.');
    },
  },
  {
    assumption: 'A shift can be handed from one doctor to another',
    ifItFails: 'Reassigning would not reach When I Work.',

    async run(pad) {
      const { rival, location } = pad;
      if (!rival) return NO_RIVAL;

      const handover = editShift(pad, getHeldShift(pad), { user_id: rival.id }).then(() =>
        ok('Handed over', 'Reassigning will work.'),
      );
      if (rival.locations.includes(location.id)) return handover;

      return (await handover.catch(unless('rejected', 'forbidden'))) ?? RIVAL_ELSEWHERE;
    },
  },
];

function editProbe(
  assumption: string,
  change: (shift: LiveShift, pad: Scratchpad) => ShiftChange,
): Probe<Scratchpad> {
  return {
    assumption,
    ifItFails: 'Such edits would not reach When I Work, and would be parked.',

    async run(pad) {
      const shift = getOpenShift(pad);
      await editShift(pad, shift, change(shift, pad));

      return ok('Edited as asked', 'Such edits will work.');
    },
  };
}
