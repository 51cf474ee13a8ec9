import type { Db } from '@/db/client';
import type { Named } from '@/lib/company/choices';
import { getFileRules } from '@/lib/payroll/files';
import { listPayLines } from '@/lib/payroll/ledger';
import { createLineReader } from '@/lib/payroll/line-reader';
import type { PayLine } from '@/lib/payroll/pay-line';
import { type Calendar, isClosed, listPeriods, type PayPeriod } from '@/lib/payroll/periods';
import { isTooLong, type SheetFilters, VIEWS } from '@/lib/time-clock/office/sheet';
import { listWork } from '@/lib/time-clock/office/work';
import { listMentionedDoctors, loadNamesakes } from './namesakes';

export interface Sheet {
  /** Those who are named other than as the doctor of a line. */
  doctors: Named[];
  /** Missing unless the days are exactly one period. */
  period?: PayPeriod;
  /** What the days pay the chosen doctor, or everyone. */
  paid: PayLine[];
  /** Their entries as they are now, which the office can act on. */
  work: PayLine[];
  /** What the filters list. */
  shown: PayLine[];
  hasClosedDays: boolean;
  isFinal: boolean;
  hasAdpCode: boolean;
}

/** The counts and the lists come from the same lines, so they agree. */
export async function loadSheet(
  db: Db,
  calendar: Calendar,
  filters: SheetFilters,
  now: Date,
): Promise<Sheet> {
  const { first, last, doctorId, view = 'all' } = filters;

  const periods = isTooLong(filters) ? [] : listPeriods(calendar, filters);
  const period = periods.find((candidate) => candidate.first === first && candidate.last === last);
  const reader = createLineReader(db, now, { isBrief: true });

  const [tellApart, rules, ...lines] = await Promise.all([
    loadNamesakes(db),
    getFileRules(db, filters),
    periods.length > 0 ? listPayLines(db, filters, now, reader) : [],
    periods.length > 0 ? listWork(db, filters, now, reader) : [],
  ]);

  const withOwnName = (line: PayLine): PayLine => {
    const doctor = tellApart(line.doctorId, line.doctor);

    return doctor === line.doctor ? line : { ...line, doctor };
  };

  const [paid = [], work = []] = lines.map((some) => some.map(withOwnName));
  const shown = view === 'all' ? paid : work.filter(VIEWS[view].shows);

  return {
    doctors: await listMentionedDoctors(db, tellApart, shown, doctorId),
    period,
    paid,
    work,
    shown,
    hasClosedDays: periods.some(isClosed),
    isFinal: periods.every(isClosed),
    hasAdpCode: rules.adp_company_code !== '',
  };
}
