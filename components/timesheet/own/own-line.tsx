import type { ReactNode } from 'react';
import { namePeriod } from '@/components/payroll/period-words';
import { DateBlock } from '@/components/ui/date-block';
import type { PayLine } from '@/lib/payroll/pay-line';
import { whenWords } from '@/lib/shifts/details';
import { type Day, dayParts } from '@/lib/time/days';
import { dayWords } from '@/lib/time/words';
import type { Line } from '@/lib/time-clock/timesheet';
import { FlagBadges } from '../flag-badges';
import {
  approvedWords,
  changeWords,
  clockedWords,
  isDeletedAsApproved,
  minutesWords,
  overtimeWords,
} from '../line-words';
import { type OwnActions, OwnCorrection } from './own-correction';

export interface OwnRow {
  /** As it is paid. */
  line: Line & Pick<PayLine, 'late' | 'isFrozen'>;
  /** The same work as it is now, unless it is gone. */
  live?: Line;
}

export function OwnLine({
  row,
  today,
  actions,
}: {
  row: OwnRow;
  today: Day;
  actions: OwnActions;
}): ReactNode {
  const { line, live } = row;
  const { entry, late } = line;
  const { hours } = clockedWords(line);

  return (
    <li className="flex flex-wrap items-start gap-3 p-3">
      <DateBlock {...dayParts(line.day)} />

      <div className="wrap-anywhere flex min-w-0 grow basis-40 flex-col items-start gap-1 text-sm">
        <p className="flex w-full flex-wrap justify-between gap-x-2 font-medium text-base">
          {entry?.deleted_at || late?.isRemoved ? <s>{hours}</s> : <span>{hours}</span>}
          {entry?.ends_at && (
            <span className="whitespace-nowrap tabular-nums">
              {late ? changeWords(line.paidMinutes) : minutesWords(line.paidMinutes)}
            </span>
          )}
        </p>

        <div className="text-muted empty:hidden">
          {listNotes(row, today).map((note) => (
            <p key={note}>{note}</p>
          ))}
        </div>

        <FlagBadges line={{ entry, flags: line.flags, late }} />
        {live && <OwnCorrection line={live} actions={actions} />}
      </div>
    </li>
  );
}

function listNotes(row: OwnRow, today: Day): string[] {
  const { line } = row;
  const { entry, shift, late } = line;

  // What was approved for another doctor is not shown to this one.
  const approved = entry?.earlier_approval?.doctor_id === line.doctorId && approvedWords(line);

  return [
    late ? [dayWords(line.day, today), line.hospital].filter(Boolean).join(', ') : line.hospital,
    shift && !entry && `Scheduled ${whenWords(shift).hours}`,
    !late && describeBreak(line),
    late ? overtimeWords(line, moreOrLessWords) : overtimeWords(line) && `Includes ${overtimeWords(line)}`,
    clockedWords(line).clockChange,
    approved && !isDeletedAsApproved(line) && `Was approved as ${approved}`,
    describeLate(line, today),
    describeChangeSince(row),
  ].flatMap((note) => note || []);
}

function moreOrLessWords(minutes: number): string {
  return `${minutesWords(Math.abs(minutes))} ${minutes > 0 ? 'more' : 'less'}`;
}

function describeBreak({ breakMinutes, isBreakDeducted }: Line): string | undefined {
  if (breakMinutes === 0) return undefined;

  return `${minutesWords(breakMinutes)} ${isBreakDeducted ? 'scheduled break deducted' : 'unpaid break'}`;
}

function describeLate({ late, paidMinutes }: OwnRow['line'], today: Day): string | undefined {
  if (!late) return undefined;

  const period = namePeriod(late, today);
  if (late.paidMinutes === 0) return `This came in after ${period} was closed, so it is paid here.`;

  const paid = `You were paid ${minutesWords(late.paidMinutes)} for this in ${period}.`;
  if (late.isRemoved) return `${paid} It has since been removed from that period, so it is taken back here.`;
  if (paidMinutes === 0) return paid;

  const now = `${paid} It is now ${minutesWords(late.paidMinutes + paidMinutes)}`;

  return paidMinutes > 0 ? `${now}.` : `${now}, so ${minutesWords(-paidMinutes)} is taken back here.`;
}

function describeChangeSince({ line, live }: OwnRow): string | undefined {
  const minutes = live?.paidMinutes ?? 0;
  if (!line.isFrozen || line.late || minutes === line.paidMinutes) return undefined;

  return `This is now ${minutesWords(minutes)}. The difference is in a later period.`;
}
