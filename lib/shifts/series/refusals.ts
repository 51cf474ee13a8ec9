import { type Refusal, refuser } from '@/lib/refusal';
import { NOT_A_TIME } from '@/lib/time/zones';

/** A series is made of at most 200, but each place that a doctor gets becomes a shift of its own. */
export const MOST_FOLLOWING = 500;

const SENTENCES = {
  too_many: `At most ${MOST_FOLLOWING} shifts of a series can be changed at once. Start from a later one.`,
  moved:
    'This shift has moved to another day since you opened it. Reload the page to move the following ones.',
  cancelled: 'It is cancelled.',
  worked: 'Time is recorded on it.',
  begun: 'It has already begun.',
  unchanged: 'There is nothing to change.',
  one_place: 'It has a doctor, so it keeps one opening.',
  not_a_time: NOT_A_TIME,
};

export type SeriesCode = keyof typeof SENTENCES;

export const refuse: (code: SeriesCode) => Refusal<SeriesCode> = refuser(SENTENCES);
