import { mirrorHistory } from '@/lib/audit/mirror-history';

/** @deprecated Use `mirrorHistory` from lib/audit/mirror-history. */
export const wiwHistory = mirrorHistory;
