import { type Refusal, refuser } from '@/lib/refusal';

/** To copy or to publish at once. It is five shifts each for 1,000 doctors. */
export const MOST_IN_A_WEEK = 5000;

const SENTENCES = {
  skipped_hour: 'It would start or end in the hour that the clocks skip.',
  closed_hospital: 'That hospital is closed.',
  retired_region: 'Its region is no longer used.',
  retired_position: 'Its position is no longer used.',
  same_week: 'Choose another week to copy to.',
  nothing_to_copy: 'There is nothing to copy.',
  too_many: `At most ${MOST_IN_A_WEEK.toLocaleString('en-US')} shifts can be done at once. Do one region at a time.`,
};

export type GridCode = keyof typeof SENTENCES;

export const refuseInGrid: (code: GridCode) => Refusal<GridCode> = refuser(SENTENCES);
