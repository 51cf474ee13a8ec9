// Shared with the browser, so it imports no library.

export const FEATURES = {
  'shift-shopping': { name: 'Shift shopping', about: 'Finding and taking open shifts' },
  schedule: { name: 'Schedule', about: "A doctor's own shifts, and giving one back" },
  'calendar-feed': { name: 'Calendar feed', about: 'Subscribing to the schedule in a calendar' },
  'time-clock': { name: 'Time clock', about: 'Clocking in and out, and the timesheet' },
  emails: { name: 'E-mails', about: 'News of shifts, and reminders' },
  requests: { name: 'Requests', about: 'Time off, availability, offers, swaps and requesting a shift' },
  push: { name: 'Web push', about: "Notices on a phone's lock screen" },
};

export type Feature = keyof typeof FEATURES;

export const FEATURE_NAMES = Object.keys(FEATURES) as Feature[];

/** What a company needs in order to run on Locum. The rest came later, and an upgrade must not start asking for them. */
export const FIRST_FEATURES: string[] = [
  'shift-shopping',
  'schedule',
  'calendar-feed',
  'time-clock',
  'emails',
] satisfies Feature[];

export const STAGES = ['off', 'admins', 'alpha', 'beta', 'percentage', 'everyone'] as const;

export interface Reach {
  stage: (typeof STAGES)[number];
  /** Counts only at the stage "percentage". */
  percentage: number;
}

/** As much of a person as the rule needs. */
export interface Candidate {
  is_admin: boolean;
  circle: 'alpha' | 'beta' | null;
  /** From 0 to 99, and always the same for one person and feature. */
  lot: number;
  /** Null unless they have been named. */
  is_let_in: boolean | null;
}

/** Each stage includes those before it, and a larger percentage includes a smaller one. A name outranks them all. */
export function reaches({ stage, percentage }: Reach, person: Candidate): boolean {
  const isFrom = (earliest: Reach['stage']): boolean => STAGES.indexOf(stage) >= STAGES.indexOf(earliest);

  return (
    person.is_let_in ??
    (isFrom('everyone') ||
      (isFrom('percentage') && person.lot < percentage) ||
      (person.circle !== null && isFrom(person.circle)) ||
      (person.is_admin && isFrom('admins')))
  );
}

/** Reads "beta", "25%" or "25". */
export function parseReach(text: string): Reach | undefined {
  const name = text.trim().toLowerCase();

  const percentage = Number(/^(\d{1,3}) ?%?$/.exec(name)?.[1]);
  if (percentage <= 100) return { stage: 'percentage', percentage };

  const stage = STAGES.find((candidate) => candidate === name && candidate !== 'percentage');
  return stage && { stage, percentage: 0 };
}

export function reachWords({ stage, percentage }: Reach): string {
  return stage === 'percentage' ? `${percentage}%` : stage;
}

/** @deprecated Use `parseReach`. */
export const reachOf = parseReach;
