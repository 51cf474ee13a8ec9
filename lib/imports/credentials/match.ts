// Which of a doctor's credentials each of their rows is about, if any.
import type { Credential } from '@/lib/credentials/credential';
import { type CredentialForm, checkRoom } from '@/lib/credentials/save-credential';
import { paced } from '@/lib/pace';
import type { Person } from '@/lib/people/person';
import { groupBy } from '@/lib/records';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { CredentialRow } from './layout';
import type { TypedCredential } from './read-credential';

/** One credential that the doctor will have after the import. */
export interface Holding {
  form: CredentialForm;
  /** As it is on file, unless it is new. */
  stored?: Credential;
  /** The row that gives it, unless the file leaves it alone. */
  row?: CredentialRow;
}

export interface DoctorHoldings {
  doctor: Person;
  holdings: Holding[];
}

/** Takes one doctor's rows. A row that repeats another gets no holding, nor does one that is rejected here. */
export async function matchRows(rows: TypedCredential[], onFile: Credential[]): Promise<Holding[]> {
  const holdings: Holding[] = onFile.map((stored) => ({ form: stored, stored }));

  // The surest matches go first, so that no row corrects a credential that another row confirms.
  const rank = ({ form, isStartAssumed }: TypedCredential): number =>
    isStartAssumed ? 2 : onFile.some((stored) => isSamePeriod(stored, form)) ? 0 : 1;

  const ranked = groupBy(rows, rank);
  for await (const typed of paced([0, 1, 2].flatMap((level) => ranked.get(level) ?? [])))
    matchRow(typed, holdings);

  return holdings;
}

function matchRow(typed: TypedCredential, holdings: Holding[]): void {
  const { row, isStartAssumed } = typed;
  const alike = holdings.filter(
    ({ form }) => form.kind === typed.form.kind && form.state === typed.form.state,
  );
  const form = { ...typed.form, number: restoreZeros(typed, alike) };

  const match = isStartAssumed ? findByLastDay(form, alike) : findByPeriod(form, alike);

  if (!match) {
    const full = checkRoom(holdings);

    if (full) row.reject(undefined, full.message);
    else holdings.push({ form, row });
  } else if (!match.row) {
    match.form = isStartAssumed ? { ...form, valid_from: match.form.valid_from } : form;
    match.row = row;
  } else if (match.form.number === form.number) {
    row.warn(`It repeats ${match.row.words}.`);
  } else {
    const other = quote(match.form.number);

    row.rejectText(
      'number',
      `differs from ${other} in ${match.row.words}, for the same state and dates. Keep one.`,
    );
  }
}

function findByPeriod(form: CredentialForm, alike: Holding[]): Holding | undefined {
  return (
    alike.find((holding) => isSamePeriod(holding.form, form)) ??
    alike.find((holding) => !holding.row && isCorrection(form, holding.form))
  );
}

function findByLastDay({ number, valid_through }: CredentialForm, alike: Holding[]): Holding | undefined {
  const ending = alike.filter(({ form }) => form.valid_through === valid_through);

  return ending.find(({ form }) => form.number === number) ?? ending[0];
}

function isSamePeriod(a: CredentialForm, b: CredentialForm): boolean {
  return (
    a.valid_through === b.valid_through &&
    a.valid_from === b.valid_from &&
    a.kind === b.kind &&
    a.state === b.state
  );
}

/** A later last day is a renewal even with the same first day, which many boards keep for life. */
function isCorrection(form: CredentialForm, held: CredentialForm): boolean {
  if (form.number !== held.number) return false;
  if (form.valid_through === held.valid_through) return true;

  return form.valid_from === held.valid_from && form.valid_through < held.valid_through;
}

/** A spreadsheet takes 00412 for a number and saves 412, and 090.012340 as 90.01234. */
function restoreZeros({ row, form: { number } }: TypedCredential, alike: Holding[]): string {
  const known = alike.map(({ form }) => form.number);
  const whole = known.includes(number) ? undefined : known.find((other) => dropZeros(other) === number);

  if (whole) row.warn(`${quote(number)} is read as ${quote(whole)}, since spreadsheets drop zeros.`);

  return whole ?? number;
}

function dropZeros(number: string): string {
  if (!/^\d+(\.\d+)?$/.test(number)) return number;

  return (number.includes('.') ? number.replace(/\.?0+$/, '') : number).replace(/^0+(?=\d)/, '');
}
