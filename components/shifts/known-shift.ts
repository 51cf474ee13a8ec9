import type { Briefing } from '@/lib/shifts/briefing';
import type { Status } from '@/lib/shifts/status-words';

/** As much of how a shift stands for the doctor as a list can tell. `terms` are those that the list showed. */
export type KnownStanding = { is: 'theirs'; status: Status } | { is: 'lost' } | { is: 'open'; terms: string };

export interface KnownShift {
  briefing: Briefing;
  standing?: KnownStanding;
}
