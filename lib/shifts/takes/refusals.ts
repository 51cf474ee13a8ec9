/** Every reason for which a take is refused. The codes are stable; the sentences are what the doctor reads. */
export const TAKE_REFUSALS = {
  already_taken: 'Another doctor has already taken this shift.',
  gone: 'This shift is no longer on offer.',
  changed:
    'This shift has changed since you opened it. Check the new details, and take it if it still suits you.',
  started: 'This shift has already started.',
  overlap: 'This shift overlaps one that you already have.',
  time_off: 'This shift falls in your approved time off.',
  unlicensed: 'You have no license or DEA registration on file that covers this shift.',
  not_eligible: 'This shift is not open to you. The office can tell you why.',
  needs_approval: 'The office chooses who works this shift. Ask for it in When I Work.',
  read_only: 'Shifts cannot be taken here yet. Take this one in When I Work.',
  wiw_unreachable: 'We could not reach When I Work, so the shift was not taken. Try again in a minute.',
  wiw_refused:
    'When I Work refused to let us book this shift, so it was not taken. The office has been told. You can try in When I Work itself.',
  interrupted: 'Something interrupted us, so the shift was not taken. Try again.',
  busy: 'This shift is being taken or changed right now. Try again in a minute to see if it is still open.',
} as const;

export type TakeRefusal = keyof typeof TAKE_REFUSALS;

export function isTakeRefusal(code: string | null): code is TakeRefusal {
  return code !== null && Object.hasOwn(TAKE_REFUSALS, code);
}
