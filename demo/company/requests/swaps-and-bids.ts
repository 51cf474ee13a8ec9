import { isEligible } from '../../wiw/changes/eligibility';
import { DAY, HOUR } from '../../wiw/durations';
import { AVAILABILITY_TYPE, SWAP_STATUS, SWAP_TYPE } from '../../wiw/planning-records';
import { type Account, ROLE, type Shift, type User } from '../../wiw/records';
import { type Company, newRecord } from '../company';
import { cycle } from '../random';
import { isFeatured } from '../schedule/featured';

const SWAP_COUNT = 14;
const MOST_RECIPIENTS = 3;
const BIDS_WHEN_POPULAR = 3;
const DENIED = 6;

const { swap, drop } = SWAP_TYPE;
const { pending, approved, declined, cancelled } = SWAP_STATUS;

const SWAP_STATES = [
  { type: drop, status: pending, user_status: pending },
  { type: swap, status: approved, user_status: approved },
  { type: drop, status: declined, user_status: DENIED },
  { type: swap, status: cancelled, user_status: cancelled },
  { type: swap, status: pending, user_status: pending },
  { type: drop, status: approved, user_status: approved },
];

/** No shift is in two of them, and none is a featured doctor's. */
export function addSwaps(company: Company): void {
  const { account, random, today } = company;
  const upcoming = account.shifts.filter(
    (shift) => shift.user_id !== 0 && shift.start_time > today.toMillis() + DAY,
  );
  const free = new Set(random.shuffle(upcoming).filter((shift) => isTradable(company, shift)));

  for (const shift of free) {
    if (account.swaps.length === SWAP_COUNT) return;

    const state = cycle(SWAP_STATES, account.swaps.length);
    const wanted = state.type === swap ? listWanted(account, shift, [...free]) : [];
    const recipients =
      state.type === swap
        ? wanted.map(({ id, user_id }) => ({ user_id, shift_id: id }))
        : listAsked(account, shift).map(({ id }) => ({ user_id: id, shift_id: 0 }));
    if (recipients.length === 0) continue;

    for (const used of [shift, ...wanted]) free.delete(used);

    account.swaps.push({
      ...newRecord(company, 1),
      ...state,
      user_id: shift.user_id,
      creator_id: shift.user_id,
      shift_id: shift.id,
      location_id: shift.location_id,
      accepted_id: 0,
      completed_at: null,
      statuses: recipients.map((recipient) => ({ ...recipient, status: pending, user_status: pending })),
    });
  }
}

export function addBids(company: Company): void {
  const { account, random } = company;

  for (const [index, request] of account.openshiftapprovalrequests.entries()) {
    const shift = account.shifts.find(({ id }) => id === request.shift_id);
    if (!shift) continue;

    const bidders = random.shuffle(
      account.users.filter(
        (user) =>
          user.is_active && user.locations.includes(shift.location_id) && isEligible(account, user, shift),
      ),
    );

    const hours = bidders.slice(0, random.between(0, 2)).map(() => random.between(1, 48));
    const doctors = bidders.filter((user) => canWork(account, user, shift));
    const count = index % 3 === 0 ? BIDS_WHEN_POPULAR : hours.length;

    request.user_requests = doctors.slice(0, count).map((user, place) => ({
      id: account.nextId++,
      user_id: user.id,
      created_at: request.created_at + (hours[place] ?? 48 + place) * HOUR,
      deleted_at: null,
    }));
  }
}

/** Far enough ahead to be clear of the shift that begins with the demo. */
function isTradable({ account, today }: Company, shift: Shift): boolean {
  const isComplete = shift.published && shift.site_id !== 0 && shift.position_id !== 0;
  const doctor = account.users.find(({ id }) => id === shift.user_id);

  return isComplete && shift.start_time > today.toMillis() + 3 * DAY && !isFeatured(doctor);
}

function listAsked(account: Account, shift: Shift): User[] {
  return account.users
    .filter((user) => user.id !== shift.user_id && canWork(account, user, shift))
    .slice(0, MOST_RECIPIENTS);
}

function listWanted(account: Account, shift: Shift, others: Shift[]): Shift[] {
  const canTakeOver = ({ user_id }: Shift, taken: Shift) =>
    account.users.some((user) => user.id === user_id && canWork(account, user, taken));

  return others
    .filter((other) => other.location_id === shift.location_id && other.user_id !== shift.user_id)
    .filter((other) => Math.abs(other.start_time - shift.start_time) < 14 * DAY)
    .filter((other) => canTakeOver(shift, other) && canTakeOver(other, shift))
    .slice(0, MOST_RECIPIENTS);
}

/** Whoever is ever unavailable is left out, which saves working out their rules. */
function canWork(account: Account, user: User, shift: Shift): boolean {
  const isWorking = user.role === ROLE.employee && user.is_active && user.activated;
  const isEverUnavailable = account.availabilityevents.some(
    ({ user_id, type }) => user_id === user.id && type === AVAILABILITY_TYPE.unavailable,
  );

  return (
    isWorking &&
    !isEverUnavailable &&
    user.locations.includes(shift.location_id) &&
    isEligible(account, user, shift)
  );
}
