import { WiwError } from '@/lib/wheniwork/api/errors';
import { note, type Observation, type Probe } from '../finding';
import type { Scratchpad } from '../scratchpad';
import type { SideEffect } from './compare';

/** Ends a probe whose write changed something that Locum must not change. */
class Harm extends WiwError {}

export function reportSideEffects(pad: Scratchpad, sideEffects: SideEffect[]): void {
  pad.sideEffects.push(...sideEffects);

  if (sideEffects.some(({ isHarmful }) => isHarmful)) throw new Harm('unreadable', describe(pad.sideEffects));
}

/** Adds to a probe's row whatever else its writes changed. */
export function withSideEffects(probe: Probe<Scratchpad>): Probe<Scratchpad> {
  return {
    ...probe,

    async run(pad) {
      pad.sideEffects = [];

      try {
        return addTo(await probe.run(pad), pad.sideEffects);
      } catch (error) {
        if (!(error instanceof Harm)) throw error;

        const meaning = 'Locum would do the same to real records, with nobody having asked for it.';
        return { seen: error.message, verdict: 'fail', meaning };
      }
    },
  };
}

function addTo(observation: Observation, sideEffects: SideEffect[]): Observation {
  if (sideEffects.length === 0) return observation;

  return note(
    `${observation.seen}. ${describe(sideEffects)}`,
    `${observation.meaning} Expect that change too.`,
  );
}

function describe(sideEffects: SideEffect[]): string {
  return `Also changed: ${[...new Set(sideEffects.map(({ words }) => words))].join(', ')}`;
}
