import { isEligible } from '../wiw/changes/eligibility';
import { DAY, HOUR } from '../wiw/durations';
import { type Company, newRecord } from './company';
import { cycle } from './random';

const SWAP_COUNT = 14;

const SWAP_STATES = [
  { type: 2, status: 0, user_status: 0 },
  { type: 1, status: 1, user_status: 1 },
  { type: 2, status: 2, user_status: 6 },
  { type: 1, status: 4, user_status: 4 },
];

export function addSwaps(company: Company): void {
  const { account, random, today } = company;
  const upcoming = account.shifts.filter(
    (shift) => shift.user_id !== 0 && shift.start_time > today.toMillis() + DAY,
  );

  account.swaps = random
    .shuffle(upcoming)
    .slice(0, SWAP_COUNT)
    .map((shift, index) => ({
      ...newRecord(company, 1),
      ...cycle(SWAP_STATES, index),
      user_id: shift.user_id,
      creator_id: shift.user_id,
      shift_id: shift.id,
      location_id: shift.location_id,
      accepted_id: 0,
      completed_at: null,
    }));
}

export function addBids({ account, random }: Company): void {
  for (const request of account.openshiftapprovalrequests) {
    const shift = account.shifts.find(({ id }) => id === request.shift_id);
    if (!shift) continue;

    const bidders = account.users.filter(
      (user) =>
        user.is_active && user.locations.includes(shift.location_id) && isEligible(account, user, shift),
    );

    request.user_requests = random
      .shuffle(bidders)
      .slice(0, random.between(0, 2))
      .map((user) => ({
        id: account.nextId++,
        user_id: user.id,
        created_at: request.created_at + random.between(1, 48) * HOUR,
        deleted_at: null,
      }));
  }
}
