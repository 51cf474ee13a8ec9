import { MINUTE } from '@/lib/time/spans';
import { lengthWords, spanWords, timeWords } from '@/lib/time/words';
import { wallClock } from '@/lib/time/zones';
import type { Line } from '@/lib/time-clock/timesheet';

/** "8:02 am to 6:10 pm", and why it is longer or shorter than it looks, if it is. */
export function clockedWords({ entry, zone }: Pick<Line, 'entry' | 'zone'>): {
  hours: string;
  clockChange?: string;
} {
  if (!entry) return { hours: 'No time recorded' };
  if (!entry.ends_at) return { hours: `${timeWords(wallClock(entry.starts_at, zone))}, no clock-out yet` };

  return spanWords({ starts_at: entry.starts_at, ends_at: entry.ends_at }, zone);
}

export function minutesWords(minutes: number): string {
  return minutes === 0 ? '0 h' : lengthWords(minutes * MINUTE);
}
