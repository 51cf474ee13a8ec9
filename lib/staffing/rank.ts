/** What a doctor's place in the list goes by, before any rule is asked. */
export interface Prospect {
  id: number;
  name: string;
  /** From their home, in a straight line. */
  miles: number | null;
  /** Booked in the shift's week, without it. */
  weekMinutes: number;
  /** At its hospital. */
  timesWorked: number;
}

export interface Ranked extends Prospect {
  /** Why they cannot have it. */
  bar?: string;
  warnings: string[];
  /** The shift would be on their own list, if it were open. */
  isEligible: boolean;
}

// The order is by distance, and the other things that a scheduler weighs are counted in miles.

const UNKNOWN_DISTANCE = 40;
const NEARER_FOR_EACH_VISIT = 10;
const VISITS_COUNTED = 3;
const FURTHER_FOR_EACH_LONG_HOUR = 2;
const FULL_WEEK_HOURS = 40;

const BY_NAME = new Intl.Collator('en');

/** Those with nothing against them, then the warned, then the barred: the busy before those who never could. */
export function compareCandidates(shiftMinutes: number): (a: Ranked, b: Ranked) => number {
  const tier = ({ bar, warnings, isEligible }: Ranked): number => {
    if (bar) return isEligible ? 2 : 3;

    return warnings.length > 0 ? 1 : 0;
  };

  const compare = compareProspects(shiftMinutes);

  return (a, b) => tier(a) - tier(b) || compare(a, b);
}

export function compareProspects(shiftMinutes: number): (a: Prospect, b: Prospect) => number {
  const cost = ({ miles, timesWorked, weekMinutes }: Prospect): number =>
    (miles ?? UNKNOWN_DISTANCE) -
    NEARER_FOR_EACH_VISIT * Math.min(timesWorked, VISITS_COUNTED) +
    FURTHER_FOR_EACH_LONG_HOUR * Math.max(0, (weekMinutes + shiftMinutes) / 60 - FULL_WEEK_HOURS);

  return (a, b) =>
    cost(a) - cost(b) || a.weekMinutes - b.weekMinutes || BY_NAME.compare(a.name, b.name) || a.id - b.id;
}
