import { NO_FIX_WORDS, type NoFix } from '@/components/ui/locate';
import type { Tone } from '@/components/ui/tones';
import type { Phase } from '../face/face';
import type { KeptPunch } from './phone-store';
import type { PunchAnswer } from './send-punches';

const DONE_WORDS = {
  in: 'Clocked in.',
  out: 'Clocked out.',
  break_start: 'Break started.',
  break_end: 'Break ended.',
};

const PHASE_AFTER = { in: 'working', out: 'off', break_start: 'break', break_end: 'working' } as const;

const VERDICT_WORDS = {
  on_site: 'You are on site.',
  off_site: 'You seem to be away from the hospital, so the office will see a flag.',
  uncertain: 'Your location was too rough to show that you are on site.',
  no_location: 'It is saved with no location.',
};

const LOCATING_WORDS = 'Checking your location…';
const SLOW_WORDS = 'It is saved with no location for now: yours did not arrive right away. Still looking…';

/** How far a punch has got. */
export interface Progress extends Pick<KeptPunch, 'key' | 'direction'> {
  /** The server's latest, and whether the position was still to come when it was asked. */
  answer?: Pick<PunchAnswer, 'verdict'> & Pick<KeptPunch, 'isLocating'>;
  isSlowToLocate?: boolean;
  noFix?: NoFix;
}

export interface Outcome {
  tone: Tone;
  words: string;
}

export function describeProgress(progress: Progress, phase: Phase): Outcome | undefined {
  const { direction, answer, isSlowToLocate, noFix } = progress;

  // Another device has punched since.
  if (PHASE_AFTER[direction] !== phase) return undefined;
  if (!answer) return noFix && { tone: 'warning', words: NO_FIX_WORDS[noFix] };

  const done = DONE_WORDS[direction];
  if (direction !== 'in' && direction !== 'out') return { tone: 'good', words: done };

  if (noFix) return { tone: 'warning', words: `${done} ${VERDICT_WORDS.no_location} ${NO_FIX_WORDS[noFix]}` };
  if (answer.isLocating)
    return { tone: 'good', words: `${done} ${isSlowToLocate ? SLOW_WORDS : LOCATING_WORDS}` };
  if (!answer.verdict) return { tone: 'good', words: done };

  return {
    tone: answer.verdict === 'on_site' ? 'good' : 'warning',
    words: `${done} ${VERDICT_WORDS[answer.verdict]}`,
  };
}
