import { SCRATCH_MARK } from '../scratch';
import { type Finding, ok, type Probe, runCycle, runProbe } from './finding';
import { type Scratchpad, wipe } from './scratchpad';
import { shiftCycle } from './shift-probes';
import { BID_CYCLE } from './shifts/bid-probes';
import { EDIT_CYCLE } from './shifts/edit-probes';
import { HELD_CYCLE } from './shifts/held-probes';
import { TIME_OFF_CLEAN_UP, TIME_OFF_CYCLE } from './time-off/probes';
import { timeCycle } from './time-probes';
import { PUNCH_CYCLE } from './times/punch-probes';
import { withSideEffects } from './writes/side-effects';

/**
 * The order keeps scratch shifts from real doctors. A shift that has a doctor shows that drafts stay drafts. Drafts
 * and a held place then show that a shift stays for its chosen users. Only after that is an open one published.
 */
const CYCLES = [
  HELD_CYCLE,
  EDIT_CYCLE,
  BID_CYCLE,
  shiftCycle(1),
  shiftCycle(2),
  timeCycle(),
  PUNCH_CYCLE,
  TIME_OFF_CYCLE,
];

const CLEAN_UP: Probe<Scratchpad> = {
  assumption: 'No scratch record is left behind',
  ifItFails: `Delete by hand, or by checking again, the shifts and times whose notes start "${SCRATCH_MARK}"`,
  run: async (pad) => ok(`${await wipe(pad)} more deleted, none left`, 'The account is as it was.'),
};

export async function tryWriting(pad: Scratchpad): Promise<Finding[]> {
  const findings: Finding[] = [];

  try {
    for (const cycle of CYCLES) {
      // What the last cycle left would be mistaken for the next one's own.
      const cleanUp = await runProbe(CLEAN_UP, pad);
      if (cleanUp.verdict === 'fail') {
        findings.push({ ...cleanUp, assumption: 'The other writes can be tried' });
        break;
      }

      findings.push(...(await runCycle(cycle.map(withSideEffects), pad)));
    }
  } finally {
    findings.push(await runProbe(TIME_OFF_CLEAN_UP, pad), await runProbe(CLEAN_UP, pad));
  }

  return findings;
}
