import { secondsFromNow } from '@/db/clock';
import type { Random } from '@/demo/company/random';
import type { FaultKind } from '@/demo/wiw/http/fault-kinds';
import { runHere } from '@/lib/jobs/run-here';
import { termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { settleTakes } from '@/lib/shifts/takes/settle';
import { WiwError } from '@/lib/wheniwork/api/errors';
import { SCANNERS } from '@/lib/wheniwork/scans/scanners';
import { followHints } from '@/lib/wheniwork/webhooks/follow-hints';
import { noteHints } from '@/lib/wheniwork/webhooks/receive';
import type { Company } from '@/tests/support/company';
import type { Desk } from './desk';
import { isForDesk, isForTrading, type Office } from './office';
import type { Trading } from './trading';
import { controlTraffic } from './traffic';

const STEPS = 150;
const MOST_AT_ONCE = 6;

const WRITE_FAULTS: FaultKind[] = [
  'error-500',
  'drop',
  'cut-body',
  'lose-answer',
  'apply-then-500',
  'throttle-429',
  'no-effect',
];
const EMPTY_SUCCESSES: FaultKind[] = ['no-effect', 'false-success'];
const READ_FAULTS: FaultKind[] = ['error-500', 'drop', 'cut-body', 'throttle-403', 'forbidden', 'empty-list'];

/** Everything at once. Returns the story, and the errors that were not When I Work's fault. */
export async function runBusyDay(
  company: Company,
  office: Office,
  desk: Desk,
  trading: Trading,
  random: Random,
) {
  const { account, db, locum, wiw } = company;
  const traffic = controlTraffic(wiw, random);

  const story: string[] = [];
  const crashes: unknown[] = [];
  const running = new Set<Promise<unknown>>();

  function start(name: string, work: () => Promise<unknown>) {
    if (running.size >= MOST_AT_ONCE) return;
    story.push(name);

    const activity = work()
      .catch((error) => error instanceof WiwError || crashes.push(error))
      .finally(() => running.delete(activity));
    running.add(activity);
  }

  function injectFault() {
    const write = random.chance(0.6) ? { method: 'POST', path: /assign$/ } : { method: 'PUT' };
    const fault = random.chance(0.5)
      ? { ...write, kind: random.pick(WRITE_FAULTS) }
      : { method: 'GET', kind: random.pick(READ_FAULTS), times: random.pick([1, 1, 3, 7]) };

    story.push(`${fault.kind} on ${fault.method}`);
    wiw.faults.inject(fault);
  }

  /** Not on a take, which believes an answer that shows its doctor on the shift. */
  function injectEmptySuccess() {
    const ids = account.shifts.filter((row) => isForDesk(row) || isForTrading(row)).map(({ id }) => id);
    const fault = {
      method: random.pick(['PUT', 'DELETE', 'POST']),
      path: new RegExp(`/(${ids.join('|')})`),
      kind: random.pick(EMPTY_SUCCESSES),
    };

    story.push(`${fault.kind} on ${fault.method}`);
    if (ids.length > 0) wiw.faults.inject(fault);
  }

  for (let step = 0; step < STEPS; step += 1) {
    desk.noteNotes();
    if (random.chance(0.2)) story.push(office.edit());
    if (random.chance(0.06)) injectFault();
    if (random.chance(0.08)) injectEmptySuccess();
    if (random.chance(0.01)) wiw.expireTokens();

    if (random.chance(0.15)) start('take', () => takeAny(company, office, random, story));
    if (random.chance(0.12)) start('desk', () => desk.work(story));
    if (random.chance(0.25)) start('trade', () => trading.work(story));
    if (random.chance(0.02)) story.push(trading.editThere());
    if (random.chance(0.05))
      start('hints', () => noteHints(db, office.someHints()).then(() => followHints(locum.wiw!)));
    if (random.chance(0.08)) {
      const kind = random.pick(['shifts', 'shifts', 'open', 'open', 'entities'] as const);
      start(`scan ${kind}`, () => runHere(db, (job) => SCANNERS[kind](locum.wiw!, job)));
    }

    if (random.chance(0.8)) traffic.releaseOne();
    await traffic.breathe();
  }

  traffic.end();
  await Promise.all(running);

  return { story, crashes };
}

async function takeAny(
  { db, locum, personOf, write }: Company,
  office: Office,
  random: Random,
  story: string[],
) {
  const doctor = await personOf(random.pick(office.locumDoctors));
  const offers = await db
    .selectFrom('shifts')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .selectAll('shifts')
    .select('shiftchain_key')
    .where('status', '=', 'open')
    .orderBy('shifts.id')
    .execute();
  const open = offers.filter((shift) => !isForDesk(shift) && !isForTrading(shift));
  if (open.length === 0) return;

  const context = await locum.takeContext();
  const shift = random.pick(open);
  const result = await takeShift(context, { doctor, shiftId: shift.id, terms: termsOf(shift) });

  story.push(`${doctor.wiw_id} on ${shift.wiw_id}: ${'code' in result ? result.code : result.outcome}`);
  if (result.outcome !== 'confirming') return;

  // No request of this take is on its way any more, so the time in which one could still land is skipped.
  const hurry = () =>
    write((tx) =>
      tx
        .updateTable('takes')
        .set({ sent_at: secondsFromNow(-600), check_at: secondsFromNow(0) })
        .where('id', '=', result.takeId)
        .where('state', '=', 'sent')
        .returning('id')
        .executeTakeFirst(),
    );

  while (await hurry()) await settleTakes(context, { shiftId: shift.id });
}
