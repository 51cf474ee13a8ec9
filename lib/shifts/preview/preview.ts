import { groupBy } from '@/lib/records';
import { countOf } from '@/lib/words';
import { type ShiftDetails, whenWords } from '../details';

/** What somebody is shown, and agrees to, before a change is kept. */
export interface Preview {
  question: string;
  notes: string[];
  table?: { columns: string[]; rows: string[][] };
  /** On the button that says yes. */
  answer: string;
  isDestructive?: boolean;
  /** What else the yes depends on, besides these words. */
  basis: unknown;
}

/** One shift of a preview. */
export interface Line {
  words: string;
  notes: string[];
}

const MOST_NOTES = 5;

/** Lists several shifts, and puts their commonest warnings on top, where a long list cannot hide them. */
export function listLines(lines: Line[]): Pick<Preview, 'notes' | 'table'> {
  const all = lines.flatMap(({ notes }) => notes);
  if (lines.length === 1) return { notes: all };
  if (all.length === 0)
    return { notes: [], table: { columns: ['Shift'], rows: lines.map(({ words }) => [words]) } };

  const counted = [...groupBy(all, (note) => note)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([note, { length }]) => `${countOf(length, 'shift')}: ${note}`);
  const more = counted.length > MOST_NOTES ? ['The list has more warnings.'] : [];

  return {
    notes: [...counted.slice(0, MOST_NOTES), ...more],
    table: { columns: ['Shift', 'Warning'], rows: lines.map(({ words, notes }) => [words, notes.join(' ')]) },
  };
}

/** "Sat 6 Mar, 8 am to 6 pm (10 h)" */
export function hoursWords(shift: ShiftDetails): string {
  const { day, hours, length } = whenWords(shift);

  return `${day}, ${hours} (${length})`;
}
