/** The text that a person sees in a cell, without what only a program can see. */
export function cleanCell(text: string): string {
  return text.normalize('NFC').replace(/\r\n?/g, '\n').trim();
}
