const LONGEST = 254;

/** One mailbox, and none of the punctuation with which a mail header could name a second. */
const SHAPE = /^[^\s\p{C}@,;:<>()"]+@[^\s\p{C}@,;:<>()"]+$/u;

/** The address as Locum stores it, or null when the text is not one. */
export function parseEmailAddress(text: string): string | null {
  const address = text.trim().toLowerCase();

  return address.length <= LONGEST && SHAPE.test(address) ? address : null;
}

/** @deprecated Use `parseEmailAddress`. */
export const emailAddressOf = parseEmailAddress;
