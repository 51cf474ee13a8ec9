import { isSameValue, pick } from '@/lib/records';
import { after, before, HOUR, MINUTE } from '@/lib/time/spans';
import { toSecond } from '@/lib/time-clock/entry';
import type { Answer } from '../api/client';
import { unless } from '../api/errors';
import type { WiwTime } from '../mirror/entities/timekeeping';
import { times } from '../mirror/entities/timekeeping';
import { fetchOne, readAnswer } from '../mirror/reading';
import { SCRATCH_MARK } from '../scratch';
import type { Probe } from './finding';
import { failProbe, note, ok } from './finding';
import type { Scratchpad } from './scratchpad';
import { listTimesAround, SCRATCH_START } from './scratchpad';

const NO_TIMES = 'Time from Locum would not reach When I Work, and would wait in the outbox.';

export function timeCycle(): Probe<Scratchpad>[] {
  let made: WiwTime;

  const reread = async ({ api }: Scratchpad): Promise<WiwTime | undefined> =>
    (await fetchOne(api, times, made.id, new Date())).rows[0];

  return [
    {
      assumption: 'A time entry can be created',
      ifItFails: NO_TIMES,

      async run({ api, user }) {
        const create = (start_time: Date): Promise<Answer> =>
          api.write('POST', times.path, {
            user_id: user.id,
            start_time,
            end_time: after(start_time, 10 * MINUTE),
            notes: SCRATCH_MARK,
          });

        const inFuture = await create(SCRATCH_START).catch(unless('rejected'));
        const answer = inFuture ?? (await create(toSecond(before(new Date(), HOUR))));
        made = readAnswer(times, answer).rows[0] ?? failProbe('The answer did not show it.');

        return ok(inFuture ? 'Created' : 'Created, but not in the future', 'Added time will arrive.');
      },
    },
    {
      assumption: 'A time entry can be read by id',
      ifItFails: NO_TIMES,

      run: async (scratchpad) =>
        isSameValue((await reread(scratchpad))?.start_time, made.start_time)
          ? ok('Read', 'Retries will make no duplicates.')
          : failProbe('It was not found as made.'),
    },
    {
      assumption: 'A time entry can be updated and approved',
      ifItFails:
        'Late punches would keep the time of their delivery, and adjustments and approvals would not arrive.',

      async run(scratchpad) {
        const wanted = {
          start_time: before(made.start_time, 5 * MINUTE),
          end_time: made.end_time,
          is_approved: true,
        };
        const answer = await scratchpad.api.write('PUT', `${times.path}/${made.id}`, wanted);

        const updated = await reread(scratchpad);
        if (!updated || !isSameValue(wanted, pick(updated, ['start_time', 'end_time', 'is_approved'])))
          failProbe('It did not change as asked.');

        return ok(
          `Updated; the answer's key is "${Object.keys(answer.body)[0]}"`,
          'Late punches will get their true times.',
        );
      },
    },
    {
      assumption: 'A time entry can be deleted',
      ifItFails: 'Deleted time would stay in When I Work.',

      async run(scratchpad) {
        await scratchpad.api.write('DELETE', `${times.path}/${made.id}`);

        return (await reread(scratchpad))
          ? failProbe('It is still there.')
          : ok('Deleted', 'Deleting time will work.');
      },
    },
  ];
}

export const PUNCHES: Probe<Scratchpad> = {
  assumption: 'A user can be punched in and out, with coordinates',
  ifItFails: 'Clock-outs would be sent as plain times, or wait in the outbox.',

  async run(scratchpad) {
    const { api, user, location } = scratchpad;
    const coordinates = [location.latitude ?? 40, location.longitude ?? -100];
    const punch = { id: user.id, notes: SCRATCH_MARK, coordinates, accuracy: 10 };

    // A clock-out names no entry, and would end their real one.
    const isClockedIn = (await listTimesAround(scratchpad, new Date())).rows.some((time) => !time.end_time);
    if (isClockedIn) return note('Not tried: the user is clocked in', 'Check again when they are not.');

    const clockedIn = await api
      .write('POST', `${times.path}/clockin`, { ...punch, location_id: location.id })
      .catch(unless('forbidden', 'rejected'));
    if (!clockedIn)
      return note('Refused', 'Punches will arrive as plain times. Their positions stay in Locum.');

    scratchpad.punchedId = (await listTimesAround(scratchpad, new Date())).rows.find(
      (time) => !time.end_time,
    )?.id;
    await api.write('POST', `${times.path}/clockout`, punch);

    const { rows, parts } = await listTimesAround(scratchpad, new Date());
    const time = rows.find(({ id }) => id === scratchpad.punchedId);
    if (!time?.end_time) failProbe('The entry was not ended.');

    const hasPosition = parts?.rows.some(
      (row) => 'time_id' in row && row.time_id === time.id && 'latitude' in row && row.latitude,
    );

    return hasPosition
      ? ok('Both punches made, with their position', 'The time clock will work in full.')
      : note('Punched, but no position is shown', 'Positions stay in Locum.');
  },
};
