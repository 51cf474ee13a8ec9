import { countOf } from '@/lib/words';
import { unless } from '../api/errors';
import { note, ok, type Probe } from './finding';
import type { Scratchpad } from './scratchpad';
import { askEligible } from './shifts/eligible-probe';
import { NO_RIVAL, RIVAL_ELSEWHERE } from './shifts/rival';
import {
  assignPlace,
  createDraft,
  deleteShifts,
  getHeldShift,
  getOpenShift,
  sendAssign,
  setPublished,
  unassignPlace,
} from './shifts/steps';

const TEST_USER_ELIGIBLE: Probe<Scratchpad> = {
  assumption: 'The test user is listed as eligible for an open shift',
  ifItFails: 'Takes might be refused.',
  isIndependent: true,

  async run(pad) {
    const { api, user } = pad;
    if (user.is_hidden || !user.is_active || !user.activated)
      return note(
        'Not tried: the test user is hidden or not active',
        'Check again with one who could take a shift.',
      );

    const { id, published } = getOpenShift(pad);
    if (!published)
      return note('Not tried: the shift is a draft', 'It is not known whether the list is right.');

    const eligible = await askEligible(api, id);
    if (!eligible) return note('Not tried: the account gives no list', 'Takes will go on without it.');

    return eligible.includes(user.id)
      ? ok('Listed', 'The list will not stop a rightful take.')
      : note(
          'Left out, although it is offered to them, on their schedule, with no tags',
          'Unless time off or a scheduling rule explains it, every take in Locum would be refused.',
        );
  },
};

/** An open shift's life cycle, as doctors take it. Each step finds its row afresh, since any may have changed an id. */
export function shiftCycle(places: 1 | 2): Probe<Scratchpad>[] {
  const shift = places === 1 ? 'An open shift' : 'A shift of two openings';

  return [
    {
      assumption: `${shift} can be created`,
      ifItFails: 'The shift desk and hospitals could not add shifts.',

      async run(pad) {
        await createDraft(pad, { instances: places, position_id: pad.positionIds.shared });

        return ok('Created as sent', 'New shifts will arrive.');
      },
    },
    {
      assumption: `${shift} can be published`,
      ifItFails: 'Publishing would not reach When I Work.',

      async run(pad) {
        if (!pad.keepsOffer)
          return note('Not tried: real doctors might be offered it', 'The next steps are tried on a draft.');

        await setPublished(pad, getOpenShift(pad), true);

        return getOpenShift(pad).notified_at
          ? note('Published, and a notice went out', 'When I Work will tell doctors of such shifts itself.')
          : ok('Published, with no notice', 'Publishing will work.');
      },
    },

    ...(places === 1 ? [TEST_USER_ELIGIBLE] : []),

    {
      assumption: places === 1 ? 'An open shift can be assigned' : 'Assigning takes one of two openings',
      ifItFails: 'Doctors could not take such shifts in Locum.',

      async run(pad) {
        const open = getOpenShift(pad);
        await assignPlace(pad, ['notified_at']);

        const held = getHeldShift(pad);
        const seen = `Assigned, under ${held.id === open.id ? 'the same' : 'a new'} id`;
        const isNotified = held.notified_at && (!open.notified_at || held.notified_at > open.notified_at);

        return isNotified
          ? note(`${seen}, with a notice`, 'Every take will count as approved at once.')
          : ok(seen, 'Takes will work.');
      },
    },
    {
      assumption: `${places === 1 ? 'A shift' : 'An opening'} that is taken cannot be assigned again`,
      ifItFails: 'It is not known what the loser of a race would get.',

      async run(pad) {
        const { rival, location, user } = pad;
        if (!rival) return NO_RIVAL;

        const answer = await sendAssign(pad, getHeldShift(pad), rival.id, ['notified_at']).catch(
          unless('rejected', 'forbidden'),
        );

        if (getHeldShift(pad).user_id !== user.id)
          return note(
            'It went to the second user',
            'Two takes in the same second, one in each app, can displace each other.',
          );
        if (!answer && !rival.locations.includes(location.id)) return RIVAL_ELSEWHERE;

        return ok(
          answer ? 'Ignored' : 'Refused',
          "A take in Locum is unlikely to displace one in When I Work's app.",
        );
      },
    },
    {
      assumption: `${places === 1 ? 'A shift' : 'An opening'} can be unassigned`,
      ifItFails: 'Undo, release and unassign would not reach When I Work.',

      async run(pad) {
        await unassignPlace(pad);

        return ok(
          `Open again, in ${countOf(pad.snapshot.shifts.length, 'row')}`,
          'Giving a shift back will work.',
        );
      },
    },
    {
      assumption: `${shift} can be deleted`,
      ifItFails: 'Cancelling would not reach When I Work.',

      async run(pad) {
        await deleteShifts(pad);

        return ok('Deleted', 'Cancelling will work.');
      },
    },
  ];
}
