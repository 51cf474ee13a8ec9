import { PlainError } from '@/lib/plain-error';
import { after, before, DAY } from '@/lib/time/spans';
import type { Break } from '@/lib/time-clock/entries/breaks';
import type { WiwApi } from '../api/client';
import { sendWrite, WRITES, type WriteKind } from '../api/writes';
import { fetchBreaks } from '../mirror/breaks';
import { locations, positions, sites, users } from '../mirror/entities/directory';
import type { WiwShift } from '../mirror/entities/shifts';
import { shifts } from '../mirror/entities/shifts';
import type { WiwTime } from '../mirror/entities/timekeeping';
import { times } from '../mirror/entities/timekeeping';
import type { Mirrored } from '../mirror/entity';
import type { Reading } from '../mirror/reading';
import { fetchList } from '../mirror/reading';
import { isScratch } from '../scratch';
import { failProbe } from './finding';
import type { Reader } from './reading-probes';
import { findOwnUser } from './reading-probes';
import { unlessRefused } from './unless-refused';
import type { SideEffect } from './writes/compare';
import type { Snapshot } from './writes/records';

/** Always the same, so that one check finds what another left when it was killed. */
export const SCRATCH_START = new Date('2037-03-03T15:00:00Z');
export const SCRATCH_WINDOW = { start: before(SCRATCH_START, DAY), end: after(SCRATCH_START, DAY) };

const NOTHING: Snapshot = { shifts: [], times: [] };

/** What the writing probes work with. */
export interface Scratchpad {
  api: WiwApi;
  user: Mirrored<'wiw_users'>;
  /** The API's own user, who acts as the second doctor. */
  rival?: Mirrored<'wiw_users'>;
  location: Mirrored<'wiw_locations'>;
  /** The schedule's, if it has any. */
  sites: Mirrored<'wiw_sites'>[];
  /** One that the test user holds, and one that the rival holds too. 0 for none. */
  positionIds: { own: number; shared: number };
  signal?: AbortSignal;

  /** As they were read after the last write. */
  snapshot: Snapshot;
  /** Where to look for this cycle's times, if it makes any. */
  timesAround?: Date;
  /** Nothing promises that a record keeps the mark in its notes. */
  knownIds: Record<'shift' | 'time', Set<number>>;
  /** The scratch time off that the probes are working on, as it was last read. */
  timeOff?: Mirrored<'wiw_requests'>;
  /** Of all that this check has made and not yet seen deleted. */
  timeOffIds: Set<number>;
  /** The account has been seen to leave new time off pending. */
  startsPending?: boolean;
  /** Of the probe that is running. */
  sideEffects: SideEffect[];
  /** A write has published a shift, or opened it to everyone, without being asked to. */
  isUnsafe?: boolean;
  /** Assigning and publishing have both been seen to keep a shift's chosen users. */
  keepsOffer?: boolean;
}

/** `who` is the test user's e-mail address or id. */
export async function openScratchpad(reader: Reader, who: string): Promise<Scratchpad> {
  const { api } = reader;
  const wanted = who.trim().toLowerCase();

  const activeUsers = (await fetchList(api, users)).rows.filter(({ is_deleted }) => !is_deleted);
  const [user, another] = activeUsers.filter(
    ({ id, email }) => wanted && [String(id), email.toLowerCase()].includes(wanted),
  );
  if (!user) throw new PlainError(`When I Work has no user with the address or id ${wanted}.`);
  if (another)
    throw new PlainError(
      `Several users have that address, ${user.id} and ${another.id} among them. Name one by id.`,
    );

  const ownId = (await findOwnUser(reader))?.id;
  const rival = activeUsers.find(({ id }) => id === ownId && id !== user.id);

  const schedules = (await fetchList(api, locations)).rows.filter(
    ({ id, is_deleted }) => !is_deleted && user.locations.includes(id),
  );
  const location = schedules.find(({ id }) => rival?.locations.includes(id)) ?? schedules[0];
  if (!location) throw new PlainError('The test user must be on at least one schedule.');

  const usableSites = ((await fetchList(api, sites).catch(unlessRefused))?.rows ?? []).filter(
    ({ location_id, is_deleted }) => !is_deleted && [0, location.id].includes(location_id),
  );

  const held = ((await fetchList(api, positions).catch(unlessRefused))?.rows ?? []).filter(
    ({ id, is_deleted }) => !is_deleted && user.positions.includes(id),
  );
  const shared = held.find(({ id }) => !rival || rival.positions.includes(id));

  return {
    api,
    user,
    rival,
    location,
    sites: usableSites,
    positionIds: { own: held[0]?.id ?? 0, shared: shared?.id ?? 0 },
    snapshot: NOTHING,
    knownIds: { shift: new Set(), time: new Set() },
    timeOffIds: new Set(),
    sideEffects: [],
  };
}

export function listTestUserIds({ user, rival }: Scratchpad): number[] {
  return [user.id, ...(rival ? [rival.id] : [])].sort((a, b) => a - b);
}

export function isOurs({ knownIds }: Scratchpad, type: 'shift' | 'time', row: { id: number }): boolean {
  return isScratch(row) || knownIds[type].has(row.id);
}

export async function listScratchShifts(pad: Scratchpad): Promise<WiwShift[]> {
  return (await fetchList(pad.api, shifts, SCRATCH_WINDOW)).rows.filter((row) => isOurs(pad, 'shift', row));
}

export async function listTimesAround({ api, user }: Scratchpad, at: Date): Promise<Reading<'wiw_times'>> {
  return fetchList(api, times, { user_id: user.id, start: before(at, 7 * DAY), end: after(at, DAY) });
}

/** Undefined if there is no time to ask about, or the account will not show them. */
export async function listScratchBreaks({ api }: Scratchpad, of: WiwTime[]): Promise<Break[] | undefined> {
  if (of.length === 0) return undefined;

  const byTime = await fetchBreaks(
    api,
    of.map(({ id }) => id),
  ).catch(unlessRefused);

  return byTime && [...byTime.values()].flat();
}

/** Finds records by the mark in their notes, since a write whose answer was lost may have made one too. */
export async function wipe(pad: Scratchpad): Promise<number> {
  const deletions = await listDeletions(pad);

  // One failed deletion must not stop the others. Listing them again shows what is left.
  for (const { kind, id } of deletions) await sendWrite(pad.api, kind, { id }).catch(() => {});

  const left = deletions.length > 0 ? await listDeletions(pad) : [];
  const paths = left.map(({ kind, id }) => WRITES[kind].path.replace(':id', String(id)));
  if (paths.length > 0) failProbe(`Still there: ${paths.join(', ')}.`);

  pad.snapshot = NOTHING;
  pad.timesAround = undefined;

  return deletions.length;
}

/** Parts first: a break may outlive its time, and a shift that has a time may not be deletable. */
async function listDeletions(pad: Scratchpad): Promise<{ kind: WriteKind; id?: number }[]> {
  const timesAround = async (at: Date): Promise<WiwTime[]> =>
    (await listTimesAround(pad, at).catch(unlessRefused))?.rows.filter((time) => isOurs(pad, 'time', time)) ??
    [];

  const scratchShifts = await listScratchShifts(pad);
  const scratchTimes = [...(await timesAround(SCRATCH_START)), ...(await timesAround(new Date()))];

  // A list of breaks that is down must not keep the times from going.
  const breaks = (await listScratchBreaks(pad, scratchTimes).catch(() => undefined)) ?? [];

  return [
    ...breaks.map(({ wiwId }) => ({ kind: 'delete break' as const, id: wiwId })),
    ...scratchTimes.map(({ id }) => ({ kind: 'delete time' as const, id })),
    ...scratchShifts.map(({ id }) => ({ kind: 'delete shift' as const, id })),
  ];
}
