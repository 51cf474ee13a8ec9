import type { Outcomes } from '@/lib/shifts/take-several/outcome';

export type SeveralReply = { outcomes: Outcomes } | { problem: string };

/** Each is given the shifts as `writeWanted` writes them. */
export interface SeveralActions {
  take(shifts: string): Promise<SeveralReply>;
  check(shifts: string): Promise<SeveralReply>;
}
