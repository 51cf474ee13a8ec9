// The words for times that need no zone, so the browser may use them without a library.
import { MINUTE } from './spans';

/** "10 h", "7 h 30 min" or "45 min" */
export function lengthWords(milliseconds: number): string {
  const total = Math.max(0, Math.round(milliseconds / MINUTE));
  const hours = Math.floor(total / 60);
  const minutes = total % 60;

  if (hours === 0) return `${minutes} min`;
  return minutes === 0 ? `${hours} h` : `${hours} h ${minutes} min`;
}

/** "8 am", "8:30 pm", "noon" or "midnight" */
export function timeWords({ hour, minute }: { hour: number; minute: number }): string {
  if (minute === 0 && hour % 12 === 0) return hour === 0 ? 'midnight' : 'noon';

  const minutes = minute === 0 ? '' : `:${String(minute).padStart(2, '0')}`;
  return `${hour % 12 || 12}${minutes} ${hour < 12 ? 'am' : 'pm'}`;
}
