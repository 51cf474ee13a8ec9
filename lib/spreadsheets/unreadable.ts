import type { Refusal } from '@/lib/refusal';

/** A refusal on its way out of a parser's callbacks. `readSpreadsheet` catches it, so no caller sees one. */
export class Unreadable extends Error {
  readonly refusal: Refusal;

  constructor(code: string, message: string) {
    super(message);
    this.refusal = { refused: code, message };
  }
}
