import type { Refusal } from '@/lib/refusal';

export type Misread = Refusal<'misread'>;

/** Turns the text of a cell, which is not empty, into a value. */
export type CellReader<T> = (text: string) => T | Misread;

const LONGEST_QUOTE = 60;

/** `misread('8ish', 'is not a time.')` says: "8ish" is not a time. */
export function misread(text: string, predicate: string): Misread {
  return { refused: 'misread', message: `${quote(text)} ${predicate}` };
}

/** A cell's text inside a sentence. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text;

  return `"${shown}"`;
}
