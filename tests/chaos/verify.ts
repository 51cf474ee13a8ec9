import { isDeepStrictEqual } from 'node:util';
import { SECOND } from '@/lib/time/spans';
import { listDifferences } from '@/lib/wheniwork/parity/report';
import { runParity } from '@/lib/wheniwork/parity/run';
import { listUndelivered } from '../support/working-day';
import type { ChaosCompany } from './company';
import type { Told } from './traffic';

// Each returns what is wrong, in sentences.

export async function listUnsettled(company: ChaosCompany) {
  const takes = await company.db
    .selectFrom('takes')
    .select(['id', 'state'])
    .where('state', 'in', ['claimed', 'sent'])
    .execute();

  return [
    ...takes.map(({ id, state }) => `Take ${id} is still ${state}`),
    ...(await listUndelivered(company)).map(
      ({ summary, state, error }) => `"${summary}" is ${state}: ${error}`,
    ),
  ];
}

/** A take whose answer was lost may have gone either way, but the same way everywhere. */
export async function checkTakes({ account, db, doctors, offers }: ChaosCompany, told: Told) {
  const shifts = await db.selectFrom('shifts').selectAll().where('cancelled_at', 'is', null).execute();
  const takes = await db.selectFrom('takes').selectAll().where('state', '=', 'taken').execute();
  const faults: string[] = [];

  for (const offer of offers) {
    const rows = account.shifts.filter(({ start_time }) => start_time === offer.starts_at.getTime());
    const places = rows.reduce((sum, row) => sum + (row.user_id ? 1 : row.instances), 0);
    if (places !== offer.places)
      faults.push(`Shift ${offer.id} had ${offer.places} places, and has ${places} in WIW`);

    for (const doctor of doctors) {
      const isConfirmed = told.takes.some((take) => take.doctor === doctor && take.shift === offer);
      const counts = {
        inWiw: rows.filter(({ user_id }) => user_id === doctor.wiwId).length,
        inLocum: shifts.filter((one) => one.doctor_id === doctor.id && +one.starts_at === +offer.starts_at)
          .length,
        takes: takes.filter((one) => one.doctor_id === doctor.id && one.shift_id === offer.id).length,
      };

      const expected = isConfirmed || counts.inWiw > 0 ? 1 : 0;
      if (Object.values(counts).some((count) => count !== expected))
        faults.push(
          `Doctor ${doctor.id} and shift ${offer.id}: ${JSON.stringify({ isConfirmed, ...counts })}`,
        );
    }
  }

  return faults;
}

export async function checkPunches({ account, db, doctors }: ChaosCompany, told: Told) {
  const stored = await db.selectFrom('punches').selectAll().execute();
  const entries = await db.selectFrom('time_entries').selectAll().where('deleted_at', 'is', null).execute();
  const toSecond = (at: number) => Math.floor(at / SECOND) * SECOND;
  const inOrder = (spans: (number | null)[][]) => spans.toSorted(([one], [other]) => one! - other!);

  const faults = told.punches
    .filter(({ key, at }) => !stored.some((one) => one.key === key && +one.punched_at === toSecond(at)))
    .map(({ key }) => `Punch ${key} is not stored with its time`);
  if (stored.length !== told.punches.length)
    faults.push(`${told.punches.length} punches were made, and ${stored.length} are stored`);

  for (const { id, wiwId } of doctors) {
    const times = told.punches.filter(({ personId }) => personId === id).map(({ at }) => toSecond(at));
    const made = times.flatMap((at, index) => (index % 2 === 0 ? [[at, times[index + 1] ?? null]] : []));

    const sides = {
      WIW: account.times
        .filter((time) => time.user_id === wiwId)
        .map((time) => [time.start_time, time.end_time]),
      Locum: entries
        .filter((entry) => entry.doctor_id === id)
        .map((entry) => [+entry.starts_at, entry.ends_at && +entry.ends_at]),
    };

    for (const [side, spans] of Object.entries(sides)) {
      if (!isDeepStrictEqual(inOrder(spans), made))
        faults.push(
          `Doctor ${id} worked ${JSON.stringify(made)}, and ${side} has ${JSON.stringify(inOrder(spans))}`,
        );
    }
  }

  return faults;
}

/** After one more scan, which brings in the office's last edits. */
export async function checkParity({ db, locum, scan }: ChaosCompany) {
  const { state, error } = await scan();
  if (state !== 'done') return [`The last scan ended as ${state}: ${error}`];

  await runParity(locum.wiw!);

  return (await listDifferences(db, 20)).map((difference) => `Parity: ${JSON.stringify(difference)}`);
}
