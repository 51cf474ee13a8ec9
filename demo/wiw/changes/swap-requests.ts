import { findById } from '../lookup';
import { SWAP_STATUS, SWAP_TYPE, type Swap, type SwapRecipient } from '../planning-records';
import type { Shift, User } from '../records';
import { invalid, notFound } from '../refusals';
import type { Cause, World } from '../world';
import { editShift, findShift } from './shifts';
import { closeSwap, isUndecided } from './swaps';

type Recipient = Pick<SwapRecipient, 'user_id' | 'shift_id'>;

const PENDING = { status: SWAP_STATUS.pending, user_status: SWAP_STATUS.pending };

export function dropShift(world: World, shift: Shift, asked: User[]): Swap {
  const recipients = asked.map(({ id }) => ({ user_id: id, shift_id: 0 }));

  return openSwap(world, shift, SWAP_TYPE.drop, recipients);
}

export function proposeSwap(world: World, shift: Shift, wanted: Shift[]): Swap {
  const recipients = wanted.map(({ id, user_id }) => ({ user_id, shift_id: id }));

  return openSwap(world, shift, SWAP_TYPE.swap, recipients);
}

export function completeSwap(world: World, id: number, acceptedId: number): Swap {
  const swap = findUndecidedSwap(world, id);
  const isSwap = swap.type === SWAP_TYPE.swap;

  const recipient = swap.statuses?.find((each) => (isSwap ? each.shift_id : each.user_id) === acceptedId);
  if (!recipient) throw invalid(`The request does not name ${acceptedId}`);

  const shift = findShift(world, swap.shift_id);
  const inReturn = isSwap ? findShift(world, acceptedId) : undefined;
  if (inReturn && inReturn.user_id !== recipient.user_id) throw invalid('That shift has changed hands');

  // First, because a shift that changes hands cancels its undecided requests.
  closeSwap(swap, SWAP_STATUS.completed);
  Object.assign(swap, { accepted_id: acceptedId, completed_at: swap.updated_at });
  Object.assign(recipient, { status: SWAP_STATUS.completed, user_status: SWAP_STATUS.completed });

  const cause: Cause = { actorId: recipient.user_id, reason: isSwap ? 'swap' : 'drop' };
  editShift(world, shift, { user_id: recipient.user_id }, cause);
  if (inReturn) editShift(world, inReturn, { user_id: swap.user_id }, cause);

  return swap;
}

export function cancelSwap(world: World, id: number): Swap {
  const swap = findUndecidedSwap(world, id);

  closeSwap(swap, SWAP_STATUS.cancelled);
  world.noteChange();

  return swap;
}

function openSwap(world: World, shift: Shift, type: number, recipients: Recipient[]): Swap {
  if (shift.user_id === 0) throw invalid('Nobody holds that shift');
  if (recipients.some(({ user_id }) => [0, shift.user_id].includes(user_id)))
    throw invalid('Only a colleague can be asked');

  const now = Date.now();
  const swap: Swap = {
    id: world.account.nextId++,
    created_at: now,
    updated_at: now,
    user_id: shift.user_id,
    creator_id: shift.user_id,
    shift_id: shift.id,
    location_id: shift.location_id,
    type,
    ...PENDING,
    accepted_id: 0,
    completed_at: null,
    statuses: recipients.map((recipient) => ({ ...recipient, ...PENDING })),
  };

  world.account.swaps.push(swap);
  world.noteChange();

  return swap;
}

function findUndecidedSwap({ account }: World, id: number): Swap {
  const swap = findById(account.swaps, id);
  if (!swap) throw notFound('swap');
  if (!isUndecided(swap)) throw invalid('That request is closed');

  return swap;
}
