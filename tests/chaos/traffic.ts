import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Random, seededRandom } from '@/demo/company/random';
import { requestJob } from '@/lib/jobs/request';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { SECOND } from '@/lib/time/spans';
import type { PunchRequest } from '@/lib/time-clock/punch-request';
import { submit } from '../app/submit';
import { ALDER } from '../support/working-day';
import type { ChaosCompany, Doctor } from './company';

/** What the doctors were told. */
export interface Told {
  takes: { doctor: Doctor; shift: Shift }[];
  punches: PunchRequest[];
  /** Requests that were under way when the app died. */
  cutOff: { takes: number; punches: number };
  /** Answers that nobody should ever get. */
  failures: string[];
}

interface Day {
  company: ChaosCompany;
  told: Told;
  isOver: boolean;
}

/** Doctors take shifts and punch, and the office edits and scans, until the function that is returned is called. */
export function startTraffic(company: ChaosCompany, seed: number) {
  const told: Told = { takes: [], punches: [], cutOff: { takes: 0, punches: 0 }, failures: [] };
  const day = { company, told, isOver: false };

  // Each has dice of their own, so that what they do does not depend on who goes first.
  const seeds = seededRandom(seed);
  const dice = () => seededRandom(seeds.between(0, 2 ** 31));

  const everyone = Promise.all([
    ...company.doctors.map((doctor) => shop(day, doctor, dice())),
    ...company.doctors.map((doctor, index) => work(day, doctor, dice(), index % 2 === 0)),
    manage(day, dice()),
  ]);

  return async () => {
    day.isOver = true;
    await everyone;

    return told;
  };
}

/** All go down the same list, so that they are often after one place. */
async function shop(day: Day, doctor: Doctor, random: Random) {
  const { company, told } = day;

  for (const shift of company.offers) {
    await sleep(random.between(100, 900));
    if (day.isOver) return;
    if (random.chance(0.4)) continue;

    // Some press again when they get no answer, and some walk away.
    const fields = { shift: String(shift.id), terms: termsOf(shift) };
    const answer = await send(day, 'takes', random.chance(0.5), () =>
      submit(company.url, 'shifts/[id] take', `/shifts/${shift.id}`, fields, doctor.cookie),
    );

    if (answer?.headers.get('location')?.startsWith('/shifts/')) told.takes.push({ doctor, shift });
    else if (answer && answer.status !== 200) told.failures.push(`A take was answered with ${answer.status}`);
  }
}

/** One phone catches up with weeks out of signal. Another goes in and out of the shift that is on now. */
async function work(day: Day, doctor: Doctor, random: Random, isCatchingUp: boolean) {
  for (let stint = 0; ; stint += 1) {
    const past = isCatchingUp ? doctor.shifts.slice(0, -1)[stint] : undefined;
    const shift = past ?? doctor.shifts.at(-1)!;

    for (const direction of ['in', 'out'] as const) {
      await sleep(random.between(SECOND, 2 * SECOND));
      if (day.isOver) return;

      const planned = past && (direction === 'in' ? past.starts_at : past.ends_at).getTime();
      const at = planned ? planned + random.between(-300, 300) * SECOND : Date.now();

      await punch(day, doctor, { direction, shiftId: shift.id, at, isOffline: Boolean(past) });
    }
  }
}

async function punch(
  day: Day,
  doctor: Doctor,
  press: Pick<PunchRequest, 'direction' | 'shiftId' | 'at' | 'isOffline'>,
) {
  const request = {
    ...press,
    key: randomUUID(),
    personId: doctor.id,
    position: { ...ALDER, accuracy: 10 },
    note: '',
  };

  const answer = await send(day, 'punches', true, (isRetry) =>
    fetch(`${day.company.url}/api/punches`, {
      method: 'POST',
      headers: { cookie: doctor.cookie, 'content-type': 'application/json' },
      body: JSON.stringify({ ...request, isOffline: request.isOffline || isRetry }),
    }),
  );

  if (answer?.ok) day.told.punches.push(request);
  else day.told.failures.push(`A punch was answered with ${answer?.status}`);
}

async function manage(day: Day, random: Random) {
  const { doctors, wiw, write } = day.company;

  for (let edit = 1; !day.isOver; edit += 1) {
    wiw.office.editShift(random.pick(random.pick(doctors).shifts).wiw_id!, { notes: `Edit ${edit}` });

    const job = random.pick(['scan-shifts', 'scan-open', 'scan-entities'] as const);
    await write((tx) => requestJob(tx, job));
    await sleep(random.between(300, 1500));
  }
}

/** Waits out an app that is down or starting. Undefined if the request was cut off and the sender does not insist. */
async function send(
  { told }: Day,
  kind: keyof Told['cutOff'],
  insists: boolean,
  attempt: (isRetry: boolean) => Promise<Response>,
) {
  for (let isRetry = false; ; isRetry = true) {
    try {
      const response = await attempt(isRetry);
      await response.arrayBuffer();
      if (response.status !== 503) return response;
    } catch (error) {
      const neverArrived = (error as { cause?: { code?: string } }).cause?.code === 'ECONNREFUSED';

      if (!neverArrived) told.cutOff[kind] += 1;
      if (!neverArrived && !insists) return undefined;
    }

    await sleep(SECOND / 2);
  }
}
