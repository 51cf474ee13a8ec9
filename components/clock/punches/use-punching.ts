import { useEffect, useState } from 'react';
import type { Phase } from '../face/face';
import { locatePunch } from './locate-punch';
import { makePunch, type PunchInput } from './make-punch';
import { describeProgress, type Outcome, type Progress } from './outcome';
import { readKept } from './phone-store';
import { onPunchAnswered, sendPunches } from './send-punches';

const SLOW_LOCATE_MS = 8000;

interface Punching {
  punch(input: PunchInput): Promise<void>;
  /** What became of the last one. */
  outcome?: Outcome;
}

export function usePunching(personId: number, phase: Phase): Punching {
  const [progress, setProgress] = useState<Progress>();
  const [refusal, setRefusal] = useState<string>();

  useEffect(
    () =>
      onPunchAnswered(({ key, direction, isLocating, isAnswered }, { message, verdict }) => {
        const answer = { verdict, isLocating };
        const isLatest = !isAnswered && readKept(personId).punches.length === 0;

        if (message) setRefusal(message);

        // The position of an earlier punch must not replace the progress of a later one.
        setProgress((last) => {
          if (last?.key === key) return { ...last, answer };
          return isLatest ? { key, direction, answer } : last;
        });
      }),
    [personId],
  );

  async function punch(input: PunchInput): Promise<void> {
    const made = makePunch(personId, input);
    const report = (change: Partial<Progress>): void =>
      setProgress((last) => (last?.key === made.key ? { ...last, ...change } : last));

    setRefusal(undefined);
    setProgress({ key: made.key, direction: made.direction });
    void sendPunches(personId);
    if (!made.isLocating) return;

    const timer = setTimeout(() => report({ isSlowToLocate: true }), SLOW_LOCATE_MS);
    report({ noFix: await locatePunch(made) });
    clearTimeout(timer);

    await sendPunches(personId);
  }

  return {
    punch,
    outcome: refusal ? { tone: 'danger', words: refusal } : progress && describeProgress(progress, phase),
  };
}
