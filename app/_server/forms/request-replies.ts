import { refresh } from 'next/cache';
import type { ConfirmReply } from '@/components/requests/confirmations';
import { LONGEST_NOTE } from '@/lib/doctor-requests/refusals';
import { isRefusal } from '@/lib/refusal';
import { field, replyTo } from '../actions/form';

export const NOT_ROLLED_OUT = { problem: 'The office has not opened this to you.' };

export const NOTE: ReturnType<typeof field.text> = field.text('A note', LONGEST_NOTE);

/** The page no longer shows what is true, so sending the same form again could not help. */
const STALE = [
  'changed',
  'closed',
  'gone',
  'no_shift',
  'not_yours',
  'started',
  'already_taken',
  'already_accepted',
  'already_offered',
  'not_by_request',
  'cannot_swap',
];

/** For an action behind a `ConfirmButton`. */
export function replyToConfirmation(result: unknown): ConfirmReply {
  if (!isRefusal(result) || !STALE.includes(result.refused)) return replyTo(result);

  refresh();

  return { problem: result.message, isStale: true };
}
