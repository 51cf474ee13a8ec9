import type { Db } from '@/db/client';
import type { Named } from '@/lib/company/choices';
import { getFileRules } from '@/lib/payroll/files';
import { listPayLines } from '@/lib/payroll/ledger';
import type { PayLine } from '@/lib/payroll/pay-line';
import { type Calendar, isClosed, listPeriods, type PayPeriod } from '@/lib/payroll/periods';
import { isTooLong, type SheetFilters, VIEWS } from '@/lib/time-clock/office/sheet';
import { listWork } from '@/lib/time-clock/office/work';
import { loadDoctorNames } from './namesakes';

export interface Sheet {
  doctors: Named[];
  /** Missing unless the days are exactly one period. */
  period?: PayPeriod;
  /** What the days pay, and what the office can act on. For a period they are everyone's, since it closes whole. */
  all: { paid: PayLine[]; work: PayLine[] };
  /** What the days pay the chosen doctor, or everyone. */
  paid: PayLine[];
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
  const days = period ? { first, last } : filters;

  const [{ doctors, tellApart }, paid] = await Promise.all([
    loadDoctorNames(db),
    periods.length > 0 ? listPayLines(db, days, now) : [],
  ]);
  const work = periods.length > 0 ? await listWork(db, days, now) : [];

  const named = (lines: PayLine[]): PayLine[] =>
    lines.map((line) => ({ ...line, doctor: tellApart(line.doctorId, line.doctor) }));
  const isChosen = (line: PayLine): boolean => !doctorId || line.doctorId === doctorId;

  const all = { paid: named(paid), work: named(work) };

  return {
    doctors,
    period,
    all,
    paid: all.paid.filter(isChosen),
    shown: (view === 'all' ? all.paid : all.work.filter(VIEWS[view].shows)).filter(isChosen),
    hasClosedDays: periods.some(isClosed),
    isFinal: periods.every(isClosed),
    hasAdpCode: (await getFileRules(db, filters)).adp_company_code !== '',
  };
}
