import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '@/demo/company/random';
import { countUndelivered } from '@/lib/outbox/list-undelivered';
import { MINUTE, SECOND } from '@/lib/time/spans';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import type { BenchCompany } from './company';
import { against, duration, ensure, median, percentile, repeat, report, timed } from './measure';

const [WARM_UPS, SINGLES] = [40, 11];
const LONGEST_DRAIN = 5 * MINUTE;

type Phone = Awaited<ReturnType<typeof listPhones>>[number];

/** Every doctor clocks in within a minute, on two servers that push the punches to the simulator meanwhile. */
export async function benchClockIns(company: BenchCompany) {
  await company.ask('endTimes');
  const earlierIds = await company.ask('startShifts', WARM_UPS + SINGLES);
  const rushIds = await company.ask('startShifts', (await company.doctors()).length);
  await scanWhenFree(company.locum.wiw!, 'shifts');
  await scanWhenFree(company.locum.wiw!, 'entities');
  await company.ask('forgetHistory');

  const alone = await timeOneAlone(company, await listPhones(company, earlierIds));

  const phones = await listPhones(company, rushIds);
  const punches = await rush(phones);

  const times = punches.map(({ time }) => time);
  const errors = punches.filter(({ isRecorded }) => !isRecorded).length;
  const row = `${phones.length} doctors clock in within a minute`;

  report(company, `${row}, p95`, `${against(percentile(times, 0.95), alone)}, ${errors} errors`);
  report(
    company,
    `${row}, median and slowest`,
    `${duration(median(times))} and ${duration(Math.max(...times))}`,
  );

  const draining = await timed(() => drain(company));
  report(company, `${row}, the last push`, `${duration(draining)} after the last punch`);

  ensure(errors === 0, 'a punch failed');
  await ensureOneEntryEach(company, phones);
}

/** The servers take turns. */
async function listPhones(company: BenchCompany, wiwIds: number[]) {
  const urls = [(await company.server(0)).url, (await company.server(1)).url];

  const shifts = await company.db
    .selectFrom('shifts')
    .innerJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select([
      'shifts.id as shiftId',
      'shifts.wiw_id as wiwId',
      'doctor_id as doctorId',
      'latitude',
      'longitude',
    ])
    .where('shifts.wiw_id', 'in', wiwIds)
    .orderBy('shifts.id')
    .execute();

  return repeat(shifts.length, async (index) => ({
    ...shifts[index]!,
    url: urls[index % urls.length]!,
    cookie: await company.signIn(shifts[index]!.doctorId!),
  }));
}

/** The median, with nothing else going on. These doctors then clock out again. */
async function timeOneAlone(company: BenchCompany, phones: Phone[]) {
  const clockIns = await repeat(phones.length, async (index) => {
    if (index >= WARM_UPS) await drain(company);

    return punch(phones[index]!, 'in');
  });

  await sleep(SECOND);
  const clockOuts = await repeat(phones.length, (index) => punch(phones[index]!, 'out'));
  await drain(company);

  ensure(
    [...clockIns, ...clockOuts].every(({ isRecorded }) => isRecorded),
    'a punch alone failed',
  );

  return median(clockIns.slice(WARM_UPS).map(({ time }) => time));
}

/** Nobody waits for anybody else. They come in chance clumps, and in mid-minute at twice the mean rate. */
function rush(phones: Phone[]) {
  const random = seededRandom(1);
  const halfMinute = () => random.between(0, MINUTE / 2);

  return Promise.all(
    phones.map((phone) => sleep(halfMinute() + halfMinute()).then(() => punch(phone, 'in'))),
  );
}

async function punch(
  { url, cookie, doctorId, shiftId, latitude, longitude }: Phone,
  direction: 'in' | 'out',
) {
  const body = JSON.stringify({
    key: randomUUID(),
    personId: doctorId,
    direction,
    shiftId,
    at: Date.now(),
    isOffline: false,
    position: { latitude, longitude, accuracy: 10 },
    note: '',
  });

  const start = performance.now();
  const isRecorded = await fetch(`${url}/api/punches`, {
    method: 'POST',
    headers: { cookie, 'content-type': 'application/json' },
    body,
  })
    .then(async (response) => (await response.json()).verdict === 'on_site')
    .catch(() => false);

  return { isRecorded, time: performance.now() - start };
}

async function drain({ db }: BenchCompany) {
  for (const deadline = Date.now() + LONGEST_DRAIN; ; await sleep(100)) {
    const { waiting, parked } = await countUndelivered(db, 'push');

    ensure(parked === 0, 'a push was parked');
    if (waiting === 0) return;
    ensure(Date.now() < deadline, `${waiting} pushes are still waiting`);
  }
}

async function ensureOneEntryEach(company: BenchCompany, phones: Phone[]) {
  const entries = await company.db
    .selectFrom('time_entries')
    .select('shift_id')
    .where(
      'shift_id',
      'in',
      phones.map(({ shiftId }) => shiftId),
    )
    .execute();

  const inWiw = await company.ask(
    'timedShifts',
    phones.map(({ wiwId }) => wiwId!),
  );
  const isOneEach = (ids: unknown[]) => ids.length === phones.length && new Set(ids).size === phones.length;

  ensure(isOneEach(entries.map(({ shift_id }) => shift_id)), 'a punch has not exactly one entry');
  ensure(isOneEach(inWiw), 'a punch has not exactly one time in the simulator');
}
