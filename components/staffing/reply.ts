import type { Reply } from '@/components/ui/forms/action-form';
import type { Phone } from '@/lib/text/phone';

export interface Outcome {
  done: string;
  /** Doctors who should be asked, and whom no notice reaches. */
  toCall?: { id: number; name: string; phone?: Phone }[];
}

export type StaffingReply = Reply | Outcome;

export type StaffingAction = (form: FormData) => Promise<StaffingReply>;
