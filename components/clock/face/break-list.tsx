import type { ReactNode } from 'react';
import { MINUTE } from '@/lib/time/spans';
import type { Break } from '@/lib/time-clock/entries/breaks';
import { clockTimeWords, minutesWords } from '../words';

interface Props {
  breaks: Break[];
  zone?: string;
}

export function BreakList({ breaks, zone }: Props): ReactNode {
  if (breaks.length === 0) return null;

  return (
    <ul aria-label="Breaks" className="flex flex-col gap-1 text-muted text-sm">
      {breaks.map((taken) => (
        <li key={`${taken.start} ${taken.end} ${taken.isPaid}`} className="flex justify-between gap-4">
          <span className="text-left">{describeBreak(taken, zone)}</span>
          <span className="shrink-0 tabular-nums">{describeLength(taken)}</span>
        </li>
      ))}
    </ul>
  );
}

function describeBreak({ start, end, isPaid }: Break, zone: string | undefined): string {
  const name = isPaid ? 'Paid break' : 'Break';
  if (!start) return name;

  const times = [start, end].flatMap((time) => (time ? clockTimeWords(Date.parse(time), zone) : []));
  return `${name}, ${times.join(' to ')}`;
}

function describeLength({ start, end, minutes }: Break): string {
  if (!start) return minutesWords(minutes ?? 0);

  return end ? minutesWords(Math.round((Date.parse(end) - Date.parse(start)) / MINUTE)) : 'Not ended';
}
