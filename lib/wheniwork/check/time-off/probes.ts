import { isSameValue } from '@/lib/records';
import { isFailure, unless } from '@/lib/wheniwork/api/errors';
import { failProbe, note, type Observation, ok, type Probe } from '../finding';
import type { Scratchpad } from '../scratchpad';
import {
  createTimeOff,
  isInForce,
  listScratchTimeOff,
  SCRATCH_TIME_OFF,
  STATUS,
  send,
  setStatus,
  type WiwTimeOff,
  wipeTimeOff,
} from './steps';

const NO_EFFECT = 'It answered with success, but the status is not as asked.';

const unlessDeclined = unless('forbidden', 'rejected');

export const TIME_OFF_CYCLE: Probe<Scratchpad>[] = [
  {
    assumption: 'Time off can be created for a doctor',
    ifItFails: 'Time off from Locum would not reach When I Work.',

    async run(pad) {
      // What a killed check left could be refused as an overlap.
      await wipeTimeOff(pad);

      const made = await createTimeOff(pad).catch(unless('forbidden'));
      if (!made) return note('Refused', 'Time off from Locum will not reach When I Work.');
      if (!isInForce(made)) failProbe('It is neither pending nor approved.');

      pad.startsPending = made.user_status === STATUS.pending;
      const seen = pad.startsPending ? 'Created, and pending' : 'Created, and approved at once';

      const { start_time, end_time } = made;

      return isSameValue({ start_time, end_time }, SCRATCH_TIME_OFF)
        ? ok(seen, 'Time off will arrive.')
        : note(
            `${seen}, but from ${start_time.toISOString()} to ${end_time.toISOString()}`,
            'When I Work changes the hours of time off that is for part of a day.',
          );
    },
  },

  timeOffProbe({
    assumption: 'Time off is found by its doctor and its dates',
    ifItFails: 'Time off whose answer was lost could be created twice.',

    async run(pad, { id }) {
      const listed = await listScratchTimeOff(pad, { user_id: pad.user.id });
      if (!listed.some((row) => row.id === id)) failProbe('The list left it out.');

      return ok('Listed', 'Time off whose answer was lost will be found.');
    },
  }),

  decisionProbe('denied', 'Denials'),
  decisionProbe('approved', 'Approvals'),

  timeOffProbe({
    assumption: 'Time off can be cancelled',
    ifItFails: 'Time off that is cancelled in Locum would still hold in When I Work.',

    async run(pad, last) {
      const timeOff = isInForce(last) ? last : await createTimeOff(pad);
      if ((await setStatus(pad, timeOff, STATUS.cancelled)) !== STATUS.cancelled) failProbe(NO_EFFECT);

      return ok('Cancelled', 'Cancelling time off will work.');
    },
  }),

  timeOffProbe({
    assumption: 'Cancelled time off can be deleted',
    ifItFails: 'Only the check deletes time off. Its own would stay, cancelled.',

    async run(pad, { id, user_status }) {
      if (user_status !== STATUS.cancelled)
        return note('Not tried: it is not cancelled', 'The clean-up will try both again.');

      try {
        // The answer is not documented to have a body.
        await send(pad, 'delete time off', { id }).catch(unless('unreadable'));
      } catch (error) {
        if (!isFailure(error, 'forbidden', 'rejected')) throw error;

        return note('Refused', "The check's own time off will stay, cancelled.");
      }

      if ((await listScratchTimeOff(pad)).some((row) => row.id === id))
        failProbe('It answered with success, but it is still there.');

      return ok('Deleted', 'The check can clean up after itself.');
    },
  }),
];

export const TIME_OFF_CLEAN_UP: Probe<Scratchpad> = {
  assumption: 'No scratch time off is left behind',
  ifItFails: "Cancel by hand, or by checking again, the test user's time off on March 10, 2037.",

  async run(pad) {
    const left = await wipeTimeOff(pad);
    if (left.length === 0) return ok('None left', 'The test user has the time off that they had.');

    const seen = `Still there: ${left.map(({ id }) => `/2/requests/${id}`).join(', ')}`;
    if (left.some(isInForce)) failProbe(`${seen}.`);

    return note(seen, 'It is cancelled or denied, and Locum ignores it.');
  },
};

/** Locum decides only what is pending, so a decision that fails on anything else proves nothing. */
function decisionProbe(decision: 'denied' | 'approved', plural: string): Probe<Scratchpad> {
  const status = STATUS[decision];

  return timeOffProbe({
    assumption: `Time off can be ${decision}`,
    ifItFails: `${plural} in Locum would not reach When I Work.`,

    async run(pad, last) {
      const timeOff = await tryMakingPending(pad, last);
      const isPending = timeOff.user_status === STATUS.pending;
      const worked = ok(`Read back as ${decision}`, `${plural} will arrive.`);

      if (isPending)
        return (await setStatus(pad, timeOff, status)) === status ? worked : failProbe(NO_EFFECT);

      if (
        timeOff.user_status !== status &&
        (await setStatus(pad, timeOff, status).catch(unlessDeclined)) === status
      )
        return worked;

      return note(
        'Not tried: time off is approved at once, and cannot be made pending',
        `It is not known whether ${plural.toLowerCase()} will arrive.`,
      );
    },
  });
}

async function tryMakingPending(pad: Scratchpad, timeOff: WiwTimeOff): Promise<WiwTimeOff> {
  if (timeOff.user_status === STATUS.pending) return timeOff;
  if (pad.startsPending && !isInForce(timeOff)) return createTimeOff(pad);

  await setStatus(pad, timeOff, STATUS.pending).catch(unlessDeclined);

  return pad.timeOff ?? timeOff;
}

/** A step on the time off that the first one made. */
function timeOffProbe(
  probe: Omit<Probe<Scratchpad>, 'run'> & { run(pad: Scratchpad, timeOff: WiwTimeOff): Promise<Observation> },
): Probe<Scratchpad> {
  return {
    ...probe,
    isIndependent: true,

    run: async (pad) =>
      pad.timeOff
        ? probe.run(pad, pad.timeOff)
        : note('Not tried: no time off could be created', 'Check again when the account allows it.'),
  };
}
