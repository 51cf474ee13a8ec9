const ADDRESS = /^\$?([A-Z]{1,3})\$?(\d+)$/;

export interface Address {
  /** From 1. */
  row: number;
  /** From 0. */
  column: number;
}

/** "B7" is row 7, column 1. */
export function readAddress(text: string): Address {
  const [, letters, digits] = ADDRESS.exec(text.toUpperCase()) ?? [];
  if (!letters) throw new Error('A cell has no readable address');

  let count = 0;
  for (const letter of letters) count = count * 26 + letter.charCodeAt(0) - 64;

  return { row: Number(digits), column: count - 1 };
}
