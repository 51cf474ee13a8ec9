// How wrong the phone's clock is, and so when a punch was really made. Pure.

/** A round trip this short pins the offset down well enough to trust. */
const SHORT_TRIP_MS = 2000;
/** The phone's two clocks may part by this much with nothing having happened. */
const TOLERANCE_MS = 2000;

/** One moment, by both of the phone's clocks. */
export interface PhoneTime {
  /** `Date.now()`, which anyone can set. */
  wall: number;
  /** `performance.now()`, which nobody can set, but which may stop while the phone sleeps. */
  steady: number;
  /** The steady clock starts again with each page. */
  pageId: number;
}

/** A request, and the server's time in its answer. */
export interface Trip {
  sent: PhoneTime;
  received: PhoneTime;
  readAt: number;
}

export interface Offset {
  /** What to add to the wall clock to get the true time. */
  ms: number;
  /** Missing unless it comes from a short trip. */
  measured?: PhoneTime;
}

/** When a button was pressed. */
export interface Stamp {
  /** The true time, as well as it is known. */
  at: number;
  pressed?: PhoneTime;
  /** Present while the offset behind `at` may be out of date. */
  doubt?: {
    /** The offset, if a jump that was seen before the press was the clock being set and not a sleep. */
    offsetIfSet?: number;
    /** The offset had never been measured, so any later measurement is a better guess. */
    isUnmeasured?: boolean;
  };
}

export function updateOffset(present: Offset, trip: Trip): Offset {
  const before = offsetAt(present, trip.received);
  const ms = fitOffset(before, trip);

  if (isShort(trip)) return { ms, measured: trip.received };
  return ms === before ? present : { ms };
}

/** A jump forward may be a sleep, which changes nothing. A jump back can only be the clock being set. */
export function offsetAt({ ms, measured }: Offset, time: PhoneTime): number {
  return ms - Math.min(0, findJump(measured, time) ?? 0);
}

export function stampPress(offset: Offset, pressed: PhoneTime): Stamp {
  const stamp = { at: pressed.wall + offsetAt(offset, pressed), pressed };
  const jump = findJump(offset.measured, pressed);

  if (jump === 0) return stamp;
  if (!offset.measured && offset.ms === 0) return { ...stamp, doubt: { isUnmeasured: true } };

  return { ...stamp, doubt: jump === undefined ? {} : { offsetIfSet: offset.ms - jump } };
}

/** Corrects a doubtful stamp by a later trip, if the clock is known not to have been set between the two. */
export function correctStamp({ at, pressed, doubt }: Stamp, trip: Trip): Stamp {
  if (!pressed || !doubt) return { at, pressed, doubt };

  const ms = fitOffset(at - pressed.wall, trip);
  const jump = findJump(pressed, trip.received);

  // A clock that was wrong all along is far likelier than one that was set since, unless it is seen to have gone back.
  const hasRunSteadily = doubt.isUnmeasured ? (jump ?? 0) >= 0 : jump === 0;
  const wasSetBefore = doubt.offsetIfSet !== undefined && Math.abs(ms - doubt.offsetIfSet) <= TOLERANCE_MS;

  return {
    at: hasRunSteadily || wasSetBefore ? pressed.wall + ms : at,
    pressed,
    doubt: isShort(trip) ? undefined : doubt,
  };
}

/** The server read its clock at some moment of the trip, so the true offset lies between two bounds. */
function fitOffset(present: number, trip: Trip): number {
  const lowest = trip.readAt - trip.received.wall;
  const highest = lowest + lengthOfTrip(trip);
  const fits = (ms: number): boolean => lowest <= ms && ms <= highest;

  if (isShort(trip)) return fits(0) ? 0 : Math.round((lowest + highest) / 2);
  if (fits(present)) return present;

  return fits(0) ? 0 : Math.min(Math.max(present, lowest), highest);
}

function isShort(trip: Trip): boolean {
  return lengthOfTrip(trip) <= SHORT_TRIP_MS;
}

/** The steady clock misses a sleep, and the wall clock may have been set back, so the longer of the two counts. */
function lengthOfTrip({ sent, received }: Trip): number {
  return Math.ceil(Math.max(received.wall - sent.wall, received.steady - sent.steady));
}

/** How much further the wall clock went than the steady one. Undefined when they cannot be compared. */
function findJump(from: PhoneTime | undefined, to: PhoneTime): number | undefined {
  if (from?.pageId !== to.pageId) return undefined;

  const jump = Math.round(to.wall - from.wall - (to.steady - from.steady));
  return Math.abs(jump) > TOLERANCE_MS ? jump : 0;
}
