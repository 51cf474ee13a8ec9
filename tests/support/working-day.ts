import { randomUUID } from 'node:crypto';
import { type Tx, transact } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { requestJob } from '@/lib/jobs/request';
import { actorOf, type Person } from '@/lib/people/person';
import type { Feature, Reach } from '@/lib/rollout/features';
import { setReach } from '@/lib/rollout/set-reach';
import { lockShift, type ShiftFacts, saveShifts } from '@/lib/shifts/save';
import { HOUR } from '@/lib/time/spans';
import { recordPunch } from '@/lib/time-clock/punch';
import type { PunchRequest } from '@/lib/time-clock/punch-request';
import type { Company } from './company';
import { testFileStart } from './test-file-start';

/** Where the simulator puts a hospital. */
export const ALDER = { latitude: 35.7915, longitude: -78.7811 };

/** Counted from when the test file began, in whole seconds. */
export function inHours(hours: number) {
  return new Date(Math.floor(testFileStart.at / 1000) * 1000 + Math.round(hours * HOUR));
}

/** A transaction in a person's name, in the company's present mode. */
export async function actAs<T>(
  { db, locum }: Company,
  person: Person,
  work: (tx: Tx, acting: Acting) => Promise<T>,
  now = new Date(),
) {
  const acting = { mode: await locum.mode(), now };

  return transact(db, { actor: actorOf(person), source: 'app' }, (tx) => work(tx, acting));
}

type Circumstances = Partial<Omit<PunchRequest, 'at'>> & { receivedAt?: Date };

/** A doctor's phone. By default a punch is made on site, and arrives at once. */
export function phoneOf(company: Company, doctor: Person) {
  const punch =
    (direction: PunchRequest['direction']) =>
    (shift: { id: number }, at: Date, { receivedAt = at, ...circumstances }: Circumstances = {}) => {
      const request = {
        key: randomUUID(),
        personId: doctor.id,
        direction,
        shiftId: shift.id,
        at: at.getTime(),
        isOffline: false,
        position: { ...ALDER, accuracy: 10 },
        note: '',
        ...circumstances,
      };

      return actAs(company, doctor, (tx, acting) => recordPunch(tx, acting, doctor, request), receivedAt);
    };

  return {
    punch,
    clockIn: punch('in'),
    clockOut: punch('out'),
    startBreak: punch('break_start'),
    endBreak: punch('break_end'),
  };
}

export function entriesOf({ db }: Company, doctor: { id: number }) {
  return db
    .selectFrom('time_entries')
    .selectAll()
    .where('doctor_id', '=', doctor.id)
    .orderBy('starts_at')
    .execute();
}

export function listUndelivered({ db }: Company) {
  return db
    .selectFrom('outbox')
    .select(['summary', 'state', 'error'])
    .where('state', 'in', ['waiting', 'parked'])
    .orderBy('id')
    .execute();
}

/** A notice waits a while for others to join it. This has a running server send them now, and leaves pushes alone. */
export function hurryNotices({ write }: Company) {
  return write(async (tx) => {
    await tx
      .updateTable('outbox')
      .set({ due_at: new Date(0) })
      .where('channel', '<>', 'push')
      .where('state', '=', 'waiting')
      .execute();

    await requestJob(tx, 'deliver-outbox');
  });
}

export function changeShift({ write }: Company, { id }: { id: number }, change: Partial<ShiftFacts>) {
  return write(async (tx) =>
    saveShifts(tx, [{ before: (await lockShift(tx, id))!, change }], { now: new Date() }),
  );
}

export function rollOut({ write }: Company, feature: Feature, stage: Reach['stage']) {
  return write((tx) => setReach(tx, feature, { stage, percentage: 0 }));
}

/** As if the account had been imported a month ago, so that the last days' shifts had a time clock. */
export function backdateImport({ write }: Company) {
  return write((tx) =>
    tx
      .updateTable('company')
      .set({ status_cutover_at: inHours(-30 * 24) })
      .execute(),
  );
}
