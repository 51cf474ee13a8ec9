import { CircleCheck, Clock3, Coffee, History, Lock, type LucideIcon, TrendingUp, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { PayLine } from '@/lib/payroll/pay-line';
import { totalHours, totalMinutes } from '@/lib/time-clock/hours/hours';
import { minutesWords } from '../line-words';
import { listPoints, type Point } from './own-points';

const ICONS: Record<Point['kind'], LucideIcon> = {
  takenBack: Undo2,
  approved: CircleCheck,
  waiting: Clock3,
  added: History,
  overtime: TrendingUp,
  breaks: Coffee,
  closed: Lock,
};

/** What a period pays a doctor, and how sure that is. */
export function OwnSummary({ lines, isClosed }: { lines: PayLine[]; isClosed: boolean }): ReactNode {
  return (
    <Card>
      <p>
        <span className="block font-semibold text-3xl tabular-nums tracking-tight">
          {minutesWords(totalMinutes(lines).paidMinutes)}
        </span>
        <span className="text-muted text-sm">{`${totalHours(lines).paid.toFixed(2)} paid hours`}</span>
      </p>

      <ul className="flex flex-col gap-1.5 text-sm empty:hidden">
        {listPoints(lines, isClosed).map((point) => (
          <PointItem key={point.text} {...point} />
        ))}
      </ul>
    </Card>
  );
}

function PointItem({ kind, text }: Point): ReactNode {
  const Icon = ICONS[kind];

  return (
    <li className="flex gap-2">
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-accent" />
      {text}
    </li>
  );
}
