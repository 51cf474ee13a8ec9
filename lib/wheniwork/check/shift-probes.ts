import { after, HOUR } from '@/lib/time/spans';
import { countOf } from '@/lib/words';
import type { Answer } from '../api/client';
import { unless } from '../api/errors';
import type { WiwShift } from '../mirror/entities/shifts';
import { placesOf, shifts } from '../mirror/entities/shifts';
import { SCRATCH_MARK } from '../scratch';
import type { Probe } from './finding';
import { failProbe, note, ok } from './finding';
import type { Scratchpad } from './scratchpad';
import { listScratchShifts, SCRATCH_START, wipe } from './scratchpad';

/** A shift's whole life cycle. Each step finds the scratch shifts afresh, since any of them may have changed an id. */
export function shiftCycle(places: 1 | 2): Probe<Scratchpad>[] {
  const shift = places === 1 ? 'A shift' : 'A shift of two places';

  return [
    {
      assumption: `${shift} can be created`,
      ifItFails: 'The shift desk and hospitals could not add shifts.',

      async run(scratchpad) {
        await scratchpad.api.write('POST', shifts.path, {
          location_id: scratchpad.location.id,
          position_id: scratchpad.user.positions.find((id) => scratchpad.rival?.positions.includes(id)) ?? 0,
          start_time: SCRATCH_START,
          end_time: after(SCRATCH_START, HOUR),
          instances: places,
          linked_users: [scratchpad.user.id, ...(scratchpad.rival ? [scratchpad.rival.id] : [])],
          notes: SCRATCH_MARK,
          published: false,
        });

        const { open, freePlaces } = await readScratchShifts(scratchpad);
        if (open?.start_time.getTime() !== SCRATCH_START.getTime() || freePlaces !== places)
          failProbe('It is not as it was sent.');

        return ok('Created as sent', 'New shifts will arrive.');
      },
    },
    {
      assumption: `${shift} can be published`,
      ifItFails: 'Publishing would not reach When I Work.',

      async run(scratchpad) {
        await scratchpad.api.write('POST', `${shifts.path}/publish`, {
          ids: [(await readScratchShifts(scratchpad)).open?.id],
        });

        const { open } = await readScratchShifts(scratchpad);
        if (!open?.published) failProbe('It is still a draft.');

        return open.notified_at
          ? note(
              'Published, and a notice went out',
              'Publishing a shift that has a doctor will also approve it.',
            )
          : ok('Published, with no notice', 'Publishing will work.');
      },
    },
    {
      assumption: places === 1 ? 'A shift can be assigned' : 'Assigning takes one of two places',
      ifItFails: 'Doctors could not take such shifts in Locum.',

      async run(scratchpad) {
        const { open } = await readScratchShifts(scratchpad);
        await assign(scratchpad, open, scratchpad.user.id);

        const { held, freePlaces } = await readScratchShifts(scratchpad);
        if (held?.user_id !== scratchpad.user.id || placesOf(held) !== 1)
          failProbe('The user did not get exactly one place.');
        if (freePlaces !== places - 1) failProbe(`${countOf(freePlaces, 'place')} stayed open.`);

        const seen = `Assigned, under ${held.id === open?.id ? 'the same' : 'a new'} id`;
        const isNotified = held.notified_at && (!open?.notified_at || held.notified_at > open.notified_at);

        return isNotified
          ? note(`${seen}, with a notice`, 'Every take will count as approved at once.')
          : ok(seen, 'Takes will work.');
      },
    },
    {
      assumption: `${places === 1 ? 'A shift' : 'A place'} that is taken cannot be assigned again`,
      ifItFails: 'It is not known what the loser of a race would get.',

      async run(scratchpad) {
        const { rival, location, user } = scratchpad;
        if (!rival)
          return note('Not tried: there is no second user', "Name a test user other than the API's own.");

        const answer = await assign(scratchpad, (await readScratchShifts(scratchpad)).held, rival.id).catch(
          unless('rejected', 'forbidden'),
        );

        if ((await readScratchShifts(scratchpad)).held?.user_id !== user.id)
          return note(
            'It went to the second user',
            'Two takes in the same second, one in each app, can displace each other.',
          );
        if (!answer && !rival.locations.includes(location.id))
          return note(
            'Refused, perhaps only because the API user is not on that schedule',
            'Put it there and check again.',
          );

        return ok(
          answer ? 'Ignored' : 'Refused',
          "A take in Locum is unlikely to displace one in When I Work's app.",
        );
      },
    },
    {
      assumption: `${places === 1 ? 'A shift' : 'A place'} can be unassigned`,
      ifItFails: 'Undo, release and unassign would not reach When I Work.',

      async run(scratchpad) {
        await scratchpad.api.write('POST', `${shifts.path}/unassign`, {
          shift_ids: [String((await readScratchShifts(scratchpad)).held?.id)],
        });

        const { held, freePlaces, count } = await readScratchShifts(scratchpad);
        if (held || freePlaces !== places) failProbe('The place did not come back.');

        return ok(`Open again, in ${countOf(count, 'row')}`, 'Giving a shift back will work.');
      },
    },
    {
      assumption: `${shift} can be deleted`,
      ifItFails: 'Cancelling would not reach When I Work.',
      run: async (scratchpad) => ok(`${await wipe(scratchpad)} deleted`, 'Cancelling will work.'),
    },
  ];
}

async function readScratchShifts(
  scratchpad: Scratchpad,
): Promise<{ open?: WiwShift; held?: WiwShift; freePlaces: number; count: number }> {
  const rows = await listScratchShifts(scratchpad);
  const open = rows.filter((row) => row.user_id === 0);

  return {
    open: open[0],
    held: rows.find((row) => row.user_id !== 0),
    freePlaces: open.reduce((sum, row) => sum + placesOf(row), 0),
    count: rows.length,
  };
}

function assign({ api }: Scratchpad, shift: WiwShift | undefined, userId: number): Promise<Answer> {
  return api.write('POST', `${shifts.path}/${shift?.id}/assign`, { user_ids: [String(userId)] });
}
