import type { Answer } from '@/lib/wheniwork/api/client';
import { isFailure } from '@/lib/wheniwork/api/errors';
import type { WiwTime } from '@/lib/wheniwork/mirror/entities/timekeeping';
import { SCRATCH_MARK } from '@/lib/wheniwork/scratch';
import { failProbe, note, ok, type Probe } from '../finding';
import { listTimesAround, type Scratchpad } from '../scratchpad';
import { tryWrite } from '../writes/try-write';
import { bookingProbe, describeWork, getTime, WITHOUT_SHIFT } from './work';

const PUNCHES: Probe<Scratchpad> = {
  assumption: 'A user can be punched in and out, with coordinates',
  ifItFails: 'Clock-outs would be sent as plain times, or wait in the outbox.',

  async run(pad) {
    // A clock-out names no entry, and would end their real one.
    if (await findOpenTime(pad))
      return note('Not tried: the user is clocked in', 'Check again when they are not.');

    const { shift_id } = describeWork(pad);
    pad.timesAround = new Date();

    const clockedIn = (await clockIn(pad, shift_id)) ?? (await clockIn(pad));
    if (!clockedIn)
      return note('Refused', 'Punches will arrive as plain times. Their positions stay in Locum.');

    const { id } = getTime(pad);
    await tryWrite(pad, 'clock out', { id, body: describePunch(pad), alongWith: ['end_time', 'notes'] });
    if (!getTime(pad).end_time) failProbe('It answered with success, but the entry was not ended.');

    const { parts } = await listTimesAround(pad, new Date());
    const hasPosition = parts?.rows.some(
      (row) => 'time_id' in row && row.time_id === id && 'latitude' in row && row.latitude,
    );
    if (!hasPosition) return note('Punched, but no position is shown', 'Positions stay in Locum.');

    return getTime(pad).shift_id === shift_id
      ? ok('Both punches made, with their shift and position', 'The time clock will work in full.')
      : WITHOUT_SHIFT;
  },
};

export const PUNCH_CYCLE: Probe<Scratchpad>[] = [bookingProbe('a punch'), PUNCHES];

/** Undefined if it is refused. */
async function clockIn(pad: Scratchpad, shift_id?: number): Promise<Answer | undefined> {
  const { place } = describeWork(pad);

  try {
    return await tryWrite(pad, 'clock in', {
      body: { ...describePunch(pad), ...place, shift_id },
      wanted: { user_id: pad.user.id, ...place, end_time: null },
    });
  } catch (error) {
    if (isFailure(error, 'forbidden', 'rejected')) return undefined;

    // The punch may have made a time that no answer named, and nothing promises that it shows the punch's notes.
    const made = await findOpenTime(pad);
    if (made) pad.knownIds.time.add(made.id);

    throw error;
  }
}

/** From where the work is, in case a geofence applies. */
function describePunch({ user, sites: [site], location }: Scratchpad): object {
  const { latitude, longitude } = site?.latitude ? site : location;

  return { id: user.id, notes: SCRATCH_MARK, coordinates: [latitude ?? 40, longitude ?? -100], accuracy: 10 };
}

async function findOpenTime(pad: Scratchpad): Promise<WiwTime | undefined> {
  return (await listTimesAround(pad, new Date())).rows.find((time) => !time.end_time);
}
