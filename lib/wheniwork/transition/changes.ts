import { listEntryChanges } from './entry-changes';
import { listShiftChanges } from './shift-changes';

export type { Outstanding } from './outstanding';

/** @deprecated Use `listShiftChanges` from ./shift-changes. */
export const shiftChangesOf = listShiftChanges;

/** @deprecated Use `listEntryChanges` from ./entry-changes. */
export const entryChangesOf = listEntryChanges;
