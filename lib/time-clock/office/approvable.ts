import { fingerprintOf } from '@/lib/fingerprint';
import type { PayLine } from '@/lib/payroll/pay-line';
import { writeEntryItem } from './revise';
import { canApprove, VIEWS } from './views';

/** What "Approve all" does to a list. The page says it and the action does it, both from this. */
export interface BulkApproval {
  /** Each entry once, as a form names it. */
  items: string[];
  /** It changes when the items do. */
  stamp: string;
  /** How many more could be approved, but are flagged and so are left for a look. */
  flagged: number;
  /** How many others are left, because their doctors have asked for a correction. */
  questioned: number;
}

export function planBulkApproval(lines: PayLine[]): BulkApproval {
  const approvable = lines.filter(isApprovable);
  const unflagged = approvable.filter((line) => !VIEWS.flagged.shows(line));
  const plain = unflagged.filter((line) => !VIEWS.corrections.shows(line));
  const items = [...new Set(plain.flatMap(({ entry }) => (entry ? writeEntryItem(entry) : [])))];

  return {
    items,
    stamp: fingerprintOf(items.toSorted()),
    flagged: approvable.length - unflagged.length,
    questioned: unflagged.length - plain.length,
  };
}

export function isApprovable(line: PayLine): boolean {
  return !line.isFrozen && canApprove(line);
}
