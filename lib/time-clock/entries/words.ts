import type { Approval, Break } from '@/db/json-columns';
import { MINUTE } from '@/lib/time/spans';
import { lengthWords, momentWords, timeWords } from '@/lib/time/words';
import { wallClock } from '@/lib/time/zones';

/** "noon to 12:30 pm", "from noon", or "15 min (paid)" */
export function breakWords({ start, end, minutes, isPaid }: Break, zone: string): string {
  const at = (instant: string): string => timeWords(wallClock(new Date(instant), zone));
  const span = start && (end ? `${at(start)} to ${at(end)}` : `from ${at(start)}`);

  return `${span ?? lengthWords((minutes ?? 0) * MINUTE)}${isPaid ? ' (paid)' : ''}`;
}

/** "Tue, Mar 9, 8 am to 4 pm, with a break of 30 min" */
export function approvalWords({ starts_at, ends_at, break_minutes }: Approval, zone: string): string {
  const end = ends_at ? ` to ${timeWords(wallClock(new Date(ends_at), zone))}` : '';
  const pause = break_minutes > 0 ? `, with a break of ${lengthWords(break_minutes * MINUTE)}` : '';

  return `${momentWords(new Date(starts_at), zone)}${end}${pause}`;
}
