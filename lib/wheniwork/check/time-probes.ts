import { isSameValue } from '@/lib/records';
import { after, before, HOUR, MINUTE } from '@/lib/time/spans';
import { toSecond } from '@/lib/time-clock/entry';
import type { Answer } from '../api/client';
import { unless } from '../api/errors';
import { times } from '../mirror/entities/timekeeping';
import { fetchOne } from '../mirror/reading';
import { SCRATCH_MARK } from '../scratch';
import { failProbe, ok, type Probe } from './finding';
import { SCRATCH_START, type Scratchpad } from './scratchpad';
import { EDITED_NOTES } from './shifts/steps';
import { bookingProbe, describeWork, getTime, WITHOUT_SHIFT } from './times/work';
import { WORKED_BREAK_PROBES } from './times/worked-break-probes';
import { tryWrite } from './writes/try-write';

const NO_TIMES = 'Time from Locum would not reach When I Work, and would wait in the outbox.';

export function timeCycle(): Probe<Scratchpad>[] {
  return [
    bookingProbe('a time entry'),
    {
      assumption: 'A time entry can be created',
      ifItFails: NO_TIMES,

      async run(pad) {
        const { shift_id } = describeWork(pad);
        const anHourAgo = toSecond(before(new Date(), HOUR));
        const refused = unless('rejected', 'forbidden');

        const inFuture = await createTime(pad, SCRATCH_START, shift_id).catch(refused);
        const answer = inFuture ?? (await createTime(pad, anHourAgo, shift_id).catch(refused));
        if (!answer) await createTime(pad, anHourAgo);

        if (getTime(pad).shift_id !== shift_id) {
          return inFuture && shift_id ? failProbe('It was made without its shift.') : WITHOUT_SHIFT;
        }

        return ok(
          `Created with its shift, place and notes${inFuture ? '' : ', but not in the future'}`,
          'Added time will arrive.',
        );
      },
    },
    {
      assumption: 'A time entry can be read by id',
      ifItFails: NO_TIMES,

      async run(pad) {
        const made = getTime(pad);
        const [read] = (await fetchOne(pad.api, times, made.id, new Date())).rows;

        return isSameValue(read?.start_time, made.start_time)
          ? ok('Read', 'Retries will make no duplicates.')
          : failProbe('It was not found as made.');
      },
    },

    // Before the approval, which may lock the time.
    ...WORKED_BREAK_PROBES,

    {
      assumption: 'A time entry can be updated and approved',
      ifItFails:
        'Late punches would keep the time of their delivery, and adjustments and approvals would not arrive.',

      async run(pad) {
        const { id, start_time, end_time } = getTime(pad);
        const body = {
          start_time: before(start_time, 5 * MINUTE),
          end_time,
          is_approved: true,
          notes: EDITED_NOTES,
        };

        const answer = await tryWrite(pad, 'update time', { id, body, wanted: body });

        return ok(
          `Updated; the answer's key is "${Object.keys(answer.body)[0]}"`,
          'Late punches will get their true times.',
        );
      },
    },
    {
      assumption: 'A time entry can be deleted',
      ifItFails: 'Deleted time would stay in When I Work.',

      async run(pad) {
        await tryWrite(pad, 'delete time', { id: getTime(pad).id });

        return ok('Deleted', 'Deleting time will work.');
      },
    },
  ];
}

function createTime(pad: Scratchpad, start_time: Date, shift_id?: number): Promise<Answer> {
  const wanted = {
    user_id: pad.user.id,
    ...describeWork(pad).place,
    start_time,
    end_time: after(start_time, 30 * MINUTE),
    notes: SCRATCH_MARK,
  };

  pad.timesAround = start_time;

  return tryWrite(pad, 'create time', { body: { ...wanted, shift_id }, wanted });
}
