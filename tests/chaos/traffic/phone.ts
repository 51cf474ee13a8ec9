// A doctor's time clock, for the punches and the breaks.

import { randomUUID } from 'node:crypto';
import { HOUR, SECOND } from '@/lib/time/spans';
import type { PunchRequest } from '@/lib/time-clock/punch-request';
import { ALDER } from '@/tests/support/working-day';
import type { ChaosCompany, Doctor } from '../company';
import { compare, type Scene } from './traffic';

type Direction = PunchRequest['direction'];
type Span = (number | null)[];

/** When each is pressed, in hours into a shift. */
const PLANNED: Record<Direction, number> = { in: 0, break_start: 4, break_end: 4.5, out: 8 };

/**
 * Presses these buttons again and again, and returns the punches that were acknowledged. Every other phone first catches
 * up with weeks out of signal. The rest go in and out of the shift that is on now.
 */
export async function work(scene: Scene, doctors: Doctor[], stint: Direction[]) {
  const punches = await Promise.all(
    doctors.map((doctor, index) => workAlone(scene, doctor, stint, index % 2 === 0)),
  );

  return punches.flat();
}

async function workAlone(scene: Scene, doctor: Doctor, stint: Direction[], isCatchingUp: boolean) {
  const random = scene.newDice();
  const missed = isCatchingUp ? doctor.shifts.slice(0, -1) : [];
  const told: PunchRequest[] = [];

  for (;;) {
    const past = missed.shift();
    const shift = past ?? doctor.shifts.at(-1)!;

    for (const direction of stint) {
      if (!(await scene.pause(random, 1, 2))) return told;

      const request = {
        key: randomUUID(),
        personId: doctor.id,
        direction,
        shiftId: shift.id,
        at: past
          ? +past.starts_at + PLANNED[direction] * HOUR + random.between(-300, 300) * SECOND
          : Date.now(),
        isOffline: Boolean(past),
        position: { ...ALDER, accuracy: 10 },
        note: '',
      };

      if (await punch(scene, doctor, request)) told.push(request);
    }
  }
}

async function punch({ company, client }: Scene, { cookie }: Doctor, request: PunchRequest) {
  const answer = await client.send(true, async (isRetry) => {
    const response = await fetch(`${company.url}/api/punches`, {
      method: 'POST',
      headers: { cookie, 'content-type': 'application/json' },
      body: JSON.stringify({ ...request, isOffline: request.isOffline || isRetry }),
    });

    return { status: response.status, body: await response.text() };
  });

  if (answer?.status !== 200)
    client.log.failures.push(`A punch was answered with ${answer?.status}: ${answer?.body}`);

  return answer?.status === 200;
}

/** Each punch is stored once, and both apps have the entries that follow from them. */
export async function checkEntries({ account, db }: ChaosCompany, doctor: Doctor, told: PunchRequest[]) {
  const own = told.filter(({ personId }) => personId === doctor.id);

  const stored = await db
    .selectFrom('punches')
    .innerJoin('time_entries', 'time_entries.id', 'punches.entry_id')
    .select(['key', 'punched_at'])
    .where('doctor_id', '=', doctor.id)
    .orderBy('punched_at')
    .execute();

  const entries = await listEntries({ db }, doctor);
  const times = account.times.filter(({ user_id }) => user_id === doctor.wiwId);

  return [
    ...compare(
      `Doctor ${doctor.id}'s punches`,
      own.map(({ key, at }) => [key, toSecond(at)]),
      { Locum: stored.map(({ key, punched_at }) => [key, +punched_at]) },
    ),
    ...compare(`Doctor ${doctor.id}'s times`, pairUp(own, 'in', 'out'), {
      WIW: inOrder(times.map((time) => [time.start_time, time.end_time])),
      Locum: inOrder(entries.map((entry) => [+entry.starts_at, entry.ends_at && +entry.ends_at])),
    }),
  ];
}

export function listEntries({ db }: Pick<ChaosCompany, 'db'>, doctor: Doctor) {
  return db
    .selectFrom('time_entries')
    .selectAll()
    .where('doctor_id', '=', doctor.id)
    .where('deleted_at', 'is', null)
    .execute();
}

/** One doctor's punches, as the spans from each start to its end. */
export function pairUp(punches: PunchRequest[], start: Direction, end: Direction): Span[] {
  const timesOf = (wanted: Direction) =>
    punches.filter(({ direction }) => direction === wanted).map(({ at }) => toSecond(at));
  const ends = timesOf(end);

  return timesOf(start).map((at, index) => [at, ends[index] ?? null]);
}

export function inOrder(spans: Span[]) {
  return spans.toSorted(([one], [other]) => one! - other!);
}

function toSecond(at: number) {
  return Math.floor(at / SECOND) * SECOND;
}
