// What the probes of times and punches have in common.
import type { WiwTime } from '@/lib/wheniwork/mirror/entities/timekeeping';
import { failProbe, note, ok, type Probe } from '../finding';
import type { Scratchpad } from '../scratchpad';
import { createDraft, getHeldShift, setPublished } from '../shifts/steps';

/** Where a time is worked. */
export interface Place {
  location_id: number;
  site_id: number;
  position_id: number;
}

export const WITHOUT_SHIFT = note(
  'Made, but without its shift, which is years ahead',
  'It will work. Whether it stays tied to its shift is not known.',
);

/** Gives the test user the published shift that a time, or a punch, will name. */
export function bookingProbe(purpose: string): Probe<Scratchpad> {
  return {
    assumption: `A shift can be booked for ${purpose}`,
    ifItFails: 'The next steps are tried without one.',
    isIndependent: true,

    async run(pad) {
      await createDraft(pad, { user_id: pad.user.id });
      await setPublished(pad, getHeldShift(pad), true);

      return ok('Created and published', 'The next steps are tried on it.');
    },
  };
}

export function describeWork({ location, sites, positionIds, snapshot }: Scratchpad): {
  place: Place;
  shift_id?: number;
} {
  return {
    place: { location_id: location.id, site_id: sites[0]?.id ?? 0, position_id: positionIds.own },
    shift_id: snapshot.shifts[0]?.id,
  };
}

export function getTime({ snapshot }: Scratchpad): WiwTime {
  return snapshot.times[0] ?? failProbe('The time entry is not there.');
}
