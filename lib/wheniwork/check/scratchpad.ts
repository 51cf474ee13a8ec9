import { PlainError } from '@/lib/plain-error';
import { after, before, DAY } from '@/lib/time/spans';
import type { WiwApi } from '../api/client';
import { unless } from '../api/errors';
import { locations, users } from '../mirror/entities/directory';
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

/** Always the same, so that one check finds what another left when it was killed. */
export const SCRATCH_START = new Date('2037-03-03T15:00:00Z');

/** What the writing probes work with. */
export interface Scratchpad {
  api: WiwApi;
  user: Mirrored<'wiw_users'>;
  /** The API's own user, who acts as the second doctor. */
  rival?: Mirrored<'wiw_users'>;
  location: Mirrored<'wiw_locations'>;
  /** The time that a punch made. Nothing promises that it shows the punch's notes. */
  punchedId?: number;
}

/** `who` is the test user's e-mail address or id. */
export async function openScratchpad(reader: Reader, who: string): Promise<Scratchpad> {
  const { api } = reader;
  const wanted = who.trim().toLowerCase();

  const activeUsers = (await fetchList(api, users)).rows.filter(({ is_deleted }) => !is_deleted);
  const user = activeUsers.find(
    ({ id, email }) => wanted && [String(id), email.toLowerCase()].includes(wanted),
  );
  if (!user) throw new PlainError(`When I Work has no user with the address or id ${wanted}.`);

  const ownId = (await findOwnUser(reader))?.id;
  const rival = activeUsers.find(({ id }) => id === ownId && id !== user.id);

  const schedules = (await fetchList(api, locations)).rows.filter(
    ({ id, is_deleted }) => !is_deleted && user.locations.includes(id),
  );
  const location = schedules.find(({ id }) => rival?.locations.includes(id)) ?? schedules[0];
  if (!location) throw new PlainError('The test user must be on at least one schedule.');

  return { api, user, location, rival };
}

export async function listScratchShifts({ api }: Scratchpad): Promise<WiwShift[]> {
  const window = { start: before(SCRATCH_START, DAY), end: after(SCRATCH_START, DAY) };

  return (await fetchList(api, shifts, window)).rows.filter(isScratch);
}

export async function listTimesAround({ api, user }: Scratchpad, at: Date): Promise<Reading<'wiw_times'>> {
  return fetchList(api, times, { user_id: user.id, start: before(at, 7 * DAY), end: after(at, DAY) });
}

/** Finds records by the marker in their notes, since a write whose answer was lost may have made one too. */
export async function wipe(scratchpad: Scratchpad): Promise<number> {
  const paths = await listScratchPaths(scratchpad);

  // One failed deletion must not stop the others. Listing them again shows what is left.
  for (const path of paths) await scratchpad.api.write('DELETE', path).catch(() => {});

  const left = paths.length > 0 ? await listScratchPaths(scratchpad) : [];
  if (left.length > 0) failProbe(`Still there: ${left.join(', ')}.`);

  return paths.length;
}

async function listScratchPaths(scratchpad: Scratchpad): Promise<string[]> {
  const timesAround = async (at: Date): Promise<WiwTime[]> =>
    (await listTimesAround(scratchpad, at).catch(unless('forbidden', 'not_found', 'rejected')))?.rows.filter(
      (time) => isScratch(time) || time.id === scratchpad.punchedId,
    ) ?? [];

  return [
    ...(await listScratchShifts(scratchpad)).map(({ id }) => `${shifts.path}/${id}`),
    ...[...(await timesAround(SCRATCH_START)), ...(await timesAround(new Date()))].map(
      ({ id }) => `${times.path}/${id}`,
    ),
  ];
}
