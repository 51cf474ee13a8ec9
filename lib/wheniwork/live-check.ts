import { anyOf } from '@/db/bulk';
import { databaseTime } from '@/db/clock';
import { transact } from '@/db/transact';
import type { LiveCheck } from '@/lib/doctor-requests/answer/context';
import { type DoctorRequest, listShiftIds } from '@/lib/doctor-requests/request';
import { log } from '@/lib/log';
import { findPerson } from '@/lib/people/person';
import { listShiftPushes } from '@/lib/shifts/synced';
import { after, DAY, type Span } from '@/lib/time/spans';
import { WHEN_I_WORK } from './actor';
import { unless, WiwError } from './api/errors';
import type { Connection } from './connection';
import { approvalRequests, timeOffRequests } from './mirror/entities/requests';
import { shifts } from './mirror/entities/shifts';
import type { Entity } from './mirror/entity';
import { ingest } from './mirror/ingest';
import { fetchList, fetchOne, type Reading } from './mirror/reading';
import { askIfBarred } from './takes/eligibility';
import { readSlot } from './takes/slot';

const WINDOW = 84 * DAY;

/** The imported requests that can be decided here. Their doctor may have changed them since the last scan. */
const ORIGINALS: Partial<Record<DoctorRequest['kind'], Entity>> = {
  time_off: timeOffRequests,
  bid: approvalRequests,
};

/** The same look at When I Work as a take has, before a request is answered. */
export function wiwLiveCheck(wiw: Connection): LiveCheck {
  return {
    refresh: (request) =>
      keep(wiw, `request-${request.id}`, async () => [
        ...(await readShifts(wiw, request)),
        ...(await readOriginal(wiw, request)),
      ]),

    async refreshShiftsOf(doctorId, span) {
      await keep(wiw, `time-off-${doctorId}`, () => readShiftsOf(wiw, doctorId, span));
    },

    async bars(doctor, shift) {
      // Its answer would be about the shift as it was.
      const isBehind = (await listShiftPushes(wiw.db, [shift.id])).length > 0;
      if (!shift.wiw_id || !doctor.wiw_id || isBehind) return false;

      return askIfBarred(wiw, shift.wiw_id, doctor.wiw_id)();
    },
  };
}

/** Each reading has a transaction of its own, which thus takes its locks in the same order as a decision does. */
async function keep({ db }: Connection, id: string, read: () => Promise<Reading[]>): Promise<boolean> {
  const origin = { actor: WHEN_I_WORK, source: 'scan', request: { id } } as const;

  try {
    for (const reading of await read()) await transact(db, origin, (tx) => ingest(tx, [reading]));

    return true;
  } catch (error) {
    if (!(error instanceof WiwError)) throw error;

    log.warn({ error, id }, 'A request could not be checked with When I Work');
    return false;
  }
}

async function readShiftsOf({ db, client }: Connection, doctorId: number, span: Span): Promise<Reading[]> {
  const user_id = (await findPerson(db, doctorId))?.wiw_id;
  const readings: Reading[] = [];

  for (let start = span.starts_at; user_id && start < span.ends_at; start = after(start, WINDOW)) {
    const end = new Date(Math.min(+after(start, WINDOW), +span.ends_at));

    readings.push(
      await fetchList(client('urgent'), shifts, {
        start,
        end,
        user_id,
        include_open: false,
        include_allopen: false,
      }),
    );
  }

  return readings;
}

async function readShifts(wiw: Connection, request: DoctorRequest): Promise<Reading[]> {
  const rows = await wiw.db
    .selectFrom('shifts')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .selectAll('wiw_shifts')
    .where('shifts.id', '=', anyOf(listShiftIds(request)))
    .execute();

  return Promise.all(rows.map((row) => readSlot(wiw, row)));
}

async function readOriginal({ db, client }: Connection, { kind, wiw_id }: DoctorRequest): Promise<Reading[]> {
  const entity = ORIGINALS[kind];
  if (!entity || !wiw_id) return [];

  const reading = await fetchOne(client('urgent'), entity, wiw_id, await databaseTime(db)).catch(
    unless('forbidden'),
  );

  return reading ? [reading] : [];
}
