// Shared with the browser, so it imports no library.

/** In which app a change was made. */
export const ORIGINS = { locum: "Locum's screens", wiw: "When I Work's screens", system: 'System' };

export type AuditOrigin = keyof typeof ORIGINS;
export const ORIGIN_NAMES = Object.keys(ORIGINS) as AuditOrigin[];
