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
export function listLines(lines: Line[], leftOut: Line[] = []): Pick<Preview, 'notes' | 'table'> {
  const warnings = lines.flatMap(({ notes }) => notes);
  if (lines.length === 1 && leftOut.length === 0) return { notes: warnings };

  const notes = countWarnings(warnings);
  if (leftOut.length > 0)
    notes.push(`It leaves out ${countOf(leftOut.length, 'shift')}, listed last with the reason.`);

  const all = [...lines, ...leftOut];
  const table =
    notes.length > 0
      ? { columns: ['Shift', 'Warning'], rows: all.map((line) => [line.words, line.notes.join(' ')]) }
      : { columns: ['Shift'], rows: all.map(({ words }) => [words]) };

  return { notes, table };
}

function countWarnings(warnings: string[]): string[] {
  const counted = [...groupBy(warnings, (warning) => warning)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([warning, { length }]) => `${countOf(length, 'shift')}: ${warning}`);

  return counted.length > MOST_NOTES
    ? [...counted.slice(0, MOST_NOTES), 'The list has more warnings.']
    : counted;
}

/** "Sat, Mar 6, 8 am to 6 pm (10 h)" */
export function hoursWords(shift: ShiftDetails): string {
  const { day, hours, length } = whenWords(shift);

  return `${day}, ${hours} (${length})`;
}
