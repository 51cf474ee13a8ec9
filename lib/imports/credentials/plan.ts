import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { mapPaced, paced } from '@/lib/pace';
import { groupBy } from '@/lib/records';
import { makeDayReader } from '@/lib/spreadsheets/cells/day';
import type { Day } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import type { ImportContext, ImportPlan, PlannedRow } from '../kind';
import { type DoctorList, loadDoctorList } from '../names/doctor-list';
import { describeCredential, listChanges } from './describe';
import type { CredentialRow } from './layout';
import { type DoctorHoldings, type Holding, matchRows } from './match';
import { checkRow, type ReadRow, readRow, type TypedCredential } from './read-credential';
import { noteKind } from './read-kind';
import { saveHoldings } from './save';
import { warnOfHoldings } from './warn-of-holdings';
import { findFirstLicense, warnOfUncovered } from './warn-of-uncovered';

/** Credentials are Locum's own, so this is the same in every mode. */
export async function planCredentials(
  tx: Tx,
  { today, now }: ImportContext,
  rows: CredentialRow[],
): Promise<ImportPlan> {
  const doctors = await loadDoctorList(tx);
  const dates = rows.flatMap((row) => [row.text('valid_from'), row.text('valid_through')]);
  const readDay = makeDayReader(dates, today);

  const read = await mapPaced(rows, (row) => readRow(row, doctors, readDay));
  const typed = (await mapPaced(read, (one) => checkRow(one, today))).filter((one) => one !== undefined);
  const all = await matchDoctors(tx, typed, today);

  await warnOfUncovered(tx, all, now);

  const byRow = new Map(all.flatMap(({ holdings }) => holdings.map((holding) => [holding.row, holding])));

  return {
    rows: await mapPaced(read, (one) => planRow(one, byRow.get(one.row), doctors)),
    notes: [...noteColumns(rows), ...(await noteFirstLicenses(tx, all))],
    save: (saving) => saveHoldings(tx, all, saving),
  };
}

async function matchDoctors(tx: Tx, typed: TypedCredential[], today: Day): Promise<DoctorHoldings[]> {
  const byDoctor = groupBy(typed, ({ doctor }) => doctor);

  const stored = await tx
    .selectFrom('credentials')
    .selectAll()
    .where('doctor_id', '=', anyOf([...byDoctor.keys()].map(({ id }) => id)))
    .orderBy('id')
    .execute();
  const onFile = groupBy(stored, ({ doctor_id }) => doctor_id);

  const all: DoctorHoldings[] = [];

  for await (const [doctor, theirs] of paced(byDoctor)) {
    const holdings = await matchRows(theirs, onFile.get(doctor.id) ?? []);

    warnOfHoldings(theirs, holdings, today);
    all.push({ doctor, holdings });
  }

  return all;
}

function planRow(read: ReadRow, holding: Holding | undefined, doctors: DoctorList): PlannedRow {
  const { row, doctor } = read;
  const form = holding?.form ?? read;
  const changes = holding ? listChanges(holding) : [];

  return {
    row,
    outcome: holding && !holding.stored ? 'new' : changes.length > 0 ? 'changed' : 'unchanged',
    words: describeCredential(form),
    details: [doctor && doctors.describe(doctor), form.number && `No. ${form.number}`].flatMap(
      (detail) => detail || [],
    ),
    changes,
    basis: [doctor?.id, holding?.stored?.id],
  };
}

function noteColumns(rows: CredentialRow[]): string[] {
  const tables = [...new Set(rows.map(({ table }) => table))];
  const lacksStart = tables.some(({ byField }) => !byField.has('valid_from'));

  return [
    ...new Set(tables.flatMap(noteKind)),
    ...(lacksStart
      ? [
          'With no Valid From column, a new credential counts from today, and one on file keeps its first day.',
        ]
      : []),
  ];
}

async function noteFirstLicenses(tx: Tx, all: DoctorHoldings[]): Promise<string[]> {
  const count = all.filter(({ holdings }) => findFirstLicense(holdings)).length;
  if (count === 0 || (await getCompany(tx)).requires_license) return [];

  return [
    `${countOf(count, 'doctor gets', 'doctors get')} a first license, and can then be booked only where and when a license on file covers them.`,
  ];
}
