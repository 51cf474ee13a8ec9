import { CircleCheck, Clock3, Coffee, History, Lock, type LucideIcon, TrendingUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { PayLine } from '@/lib/payroll/pay-line';
import { totalHours, totalMinutes } from '@/lib/time-clock/hours';
import { changeWords, minutesWords, overtimeWords } from './line-words';

/** What a period pays a doctor, and how sure that is. */
export function OwnSummary({ lines, isClosed }: { lines: PayLine[]; isClosed: boolean }): ReactNode {
  const total = totalMinutes(lines);
  const overtime = overtimeWords(total);
  const corrected = totalMinutes(lines.filter((line) => line.late)).paidMinutes;

  const paying = lines.filter((line) => line.paidMinutes !== 0);
  const waiting = paying.filter(({ entry }) => !entry?.approved_at);
  const approved = totalMinutes(paying.filter(({ entry }) => entry?.approved_at));

  return (
    <Card>
      <p>
        <span className="block font-semibold text-3xl tabular-nums tracking-tight">
          {minutesWords(total.paidMinutes)}
        </span>
        <span className="text-muted text-sm">{`${totalHours(lines).paid.toFixed(2)} paid hours`}</span>
      </p>

      <ul className="flex flex-col gap-1.5 text-sm empty:hidden">
        {paying.length > 0 && waiting.length === 0 && <Point icon={CircleCheck}>All approved</Point>}
        {waiting.length > 0 && (
          <Point icon={Clock3}>
            {`${minutesWords(approved.paidMinutes)} approved, ${minutesWords(totalMinutes(waiting).paidMinutes)} not yet`}
          </Point>
        )}
        {corrected !== 0 && (
          <Point icon={History}>{`Includes ${changeWords(corrected)} for earlier periods`}</Point>
        )}
        {overtime && <Point icon={TrendingUp}>{`Includes ${overtime}`}</Point>}
        {total.breakMinutes > 0 && (
          <Point icon={Coffee}>{`After ${minutesWords(total.breakMinutes)} of unpaid breaks`}</Point>
        )}
        {isClosed && <Point icon={Lock}>Closed for payroll. A change now is paid in a later period.</Point>}
      </ul>
    </Card>
  );
}

function Point({ icon: Icon, children }: { icon: LucideIcon; children: ReactNode }): ReactNode {
  return (
    <li className="flex gap-2">
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-accent" />
      {children}
    </li>
  );
}
