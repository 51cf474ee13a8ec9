/** The id that a piece of an address or a form names, or undefined if it cannot be one. */
export function parseId(text: unknown): number | undefined {
  return typeof text === 'string' && /^[1-9]\d{0,14}$/.test(text.trim()) ? Number(text) : undefined;
}

/** @deprecated Use `parseId`. */
export const idOf = parseId;
