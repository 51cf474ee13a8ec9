// The reads and writes of scratch time off.
import { isSameValue } from '@/lib/records';
import type { Answer, Query } from '@/lib/wheniwork/api/client';
import { sendWrite, type WriteInput, type WriteKind } from '@/lib/wheniwork/api/writes';
import { timeOffRequests, timeOffTypes } from '@/lib/wheniwork/mirror/entities/requests';
import { asDays } from '@/lib/wheniwork/mirror/entities/windows';
import type { Mirrored } from '@/lib/wheniwork/mirror/entity';
import { fetchList, fetchOne, readAnswer } from '@/lib/wheniwork/mirror/reading';
import { isScratch, SCRATCH_TIME_OFF_WINDOW } from '@/lib/wheniwork/scratch';
import { failProbe } from '../finding';
import { listTestUserIds, type Scratchpad } from '../scratchpad';
import { unlessRefused } from '../unless-refused';

export type WiwTimeOff = Mirrored<'wiw_requests'>;

export const STATUS = { pending: 0, cancelled: 1, approved: 2, denied: 4 } as const;

/** A week after the scratch shifts, and at minutes that no person would choose. */
export const SCRATCH_TIME_OFF = {
  start_time: new Date('2037-03-10T15:07:00Z'),
  end_time: new Date('2037-03-10T19:07:00Z'),
};

/** Unpaid, if any type allows that. */
export async function createTimeOff(pad: Scratchpad): Promise<WiwTimeOff> {
  const types = (await fetchList(pad.api, timeOffTypes).catch(unlessRefused))?.rows ?? [];
  const usable = types.filter(({ enabled, is_deleted }) => enabled && !is_deleted);
  const type = usable.find(({ allow_unpaid }) => allow_unpaid) ?? usable[0];

  const terms = {
    user_id: pad.user.id,
    ...(type && { type_id: type.id }),
    paid: type?.allow_unpaid === false,
  };
  const answer = await send(pad, 'create time off', { body: { ...terms, ...SCRATCH_TIME_OFF } });

  const [shown] = readAnswer(timeOffRequests, answer).rows;
  if (!shown) failProbe('The answer did not show the new time off.');
  pad.timeOffIds.add(shown.id);

  const made = await readBack(pad, shown.id);
  const missed = [
    made.user_id !== terms.user_id && 'whose it is',
    type && made.type_id !== type.id && 'its type',
    made.paid !== terms.paid && 'whether it is paid',
  ].filter(Boolean);
  if (missed.length > 0) failProbe(`It answered with success, but not as asked: ${missed.join(', ')}.`);

  pad.timeOff = made;
  return made;
}

/** Returns the status that it shows afterwards. */
export async function setStatus(pad: Scratchpad, before: WiwTimeOff, status: number): Promise<number> {
  await send(pad, 'decide time off', { id: before.id, body: { status } });

  const after = await readBack(pad, before.id);
  pad.timeOff = after;

  const kept = ['user_id', 'type_id', 'paid', 'start_time', 'end_time'] as const;
  if (kept.some((field) => !isSameValue(before[field], after[field])))
    failProbe('It changed more than the status.');

  return after.user_status;
}

export function send(pad: Scratchpad, kind: WriteKind, input: WriteInput): Promise<Answer> {
  pad.signal?.throwIfAborted();

  return sendWrite(pad.api, kind, input);
}

export async function listScratchTimeOff(pad: Scratchpad, filter?: Query): Promise<WiwTimeOff[]> {
  const { start, end } = SCRATCH_TIME_OFF_WINDOW;
  const { rows } = await fetchList(pad.api, timeOffRequests, {
    ...asDays(start, end),
    limit: 200,
    ...filter,
  });

  return rows.filter((row) => isOurs(pad, row));
}

/** Cancels and deletes it all, with what a killed check left. Returns what is still there. */
export async function wipeTimeOff(pad: Scratchpad): Promise<WiwTimeOff[]> {
  const found = await findAll(pad);

  // One failure must not stop the rest. Looking again shows what is left.
  for (const { id, user_status } of found) {
    if (user_status !== STATUS.cancelled)
      await sendWrite(pad.api, 'decide time off', { id, body: { status: STATUS.cancelled } }).catch(() => {});

    await sendWrite(pad.api, 'delete time off', { id }).catch(() => {});
  }

  pad.timeOff = undefined;

  return found.length > 0 ? findAll(pad) : [];
}

export function isInForce({ user_status }: WiwTimeOff): boolean {
  return user_status === STATUS.pending || user_status === STATUS.approved;
}

/** By id too, since the list is one of the things being tested. */
async function findAll(pad: Scratchpad): Promise<WiwTimeOff[]> {
  const found = (await listScratchTimeOff(pad).catch(unlessRefused)) ?? [];

  for (const id of [...pad.timeOffIds].filter((known) => !found.some((row) => row.id === known))) {
    const { rows } = await fetchOne(pad.api, timeOffRequests, id, new Date());

    if (rows.length === 0) pad.timeOffIds.delete(id);
    found.push(...rows.filter((row) => isOurs(pad, row)));
  }

  return found;
}

async function readBack(pad: Scratchpad, id: number): Promise<WiwTimeOff> {
  const [row] = (await fetchOne(pad.api, timeOffRequests, id, new Date())).rows;
  if (!row) failProbe('It answered with success, but the time off was not found by its id.');

  return isOurs(pad, row) ? row : failProbe(`Time off ${id} is not on the day that was asked for.`);
}

/** The dates alone would not do: someone may really want that day off. */
function isOurs(pad: Scratchpad, row: WiwTimeOff): boolean {
  if (!isScratch(row)) return false;
  if (pad.timeOffIds.has(row.id)) return true;

  const isByCheck =
    isSameValue(row.start_time, SCRATCH_TIME_OFF.start_time) || row.creator_id === pad.rival?.id;

  return isByCheck && listTestUserIds(pad).includes(row.user_id);
}
