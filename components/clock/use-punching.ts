import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { locate, NO_FIX_WORDS } from '@/components/ui/locate';
import type { Tone } from '@/components/ui/tones';
import { amendPunch, type KeptPunch, keepPunch, readKept } from './phone-store';
import { onPunchAnswered, type PunchAnswer, sendPunches } from './send-punches';

const LOCATE_MS = 5000;

const VERDICT_WORDS = {
  on_site: 'You are on site.',
  off_site: 'You seem to be away from the hospital, so the office will see a flag.',
  uncertain: 'Your location was too rough to show that you are on site.',
  no_location: 'It is saved with no location.',
};

type PunchInput = Pick<KeptPunch, 'direction' | 'shiftId' | 'note'>;

interface Punching {
  punch(input: PunchInput): Promise<void>;
  /** What became of the last one. */
  outcome?: { tone: Tone; words: string };
  /** Why it has no position, if it has none. */
  noFix?: string;
}

export function usePunching(personId: number): Punching {
  const router = useRouter();
  const [outcome, setOutcome] = useState<Punching['outcome']>();
  const [noFix, setNoFix] = useState<string>();

  useEffect(
    () =>
      onPunchAnswered((punch, answer) => {
        setOutcome(outcomeOf(punch, answer));

        // So that the kept copy of the schedule catches up.
        if (readKept(personId).punches.length === 0) router.refresh();
      }),
    [personId, router],
  );

  async function punch(input: PunchInput): Promise<void> {
    const { punches, skew } = readKept(personId);
    if (punches.some((other) => other.holdUntil > Date.now())) return;

    // Kept before anything is waited for, so that closing the page now loses nothing.
    const kept = { ...input, key: newKey(), personId, at: Date.now() + skew, position: null };
    const held = { ...kept, isOffline: !navigator.onLine, holdUntil: Date.now() + LOCATE_MS + 1000 };
    keepPunch(held);
    setOutcome(undefined);
    setNoFix(undefined);

    const fix = await locate(LOCATE_MS, { enableHighAccuracy: true, maximumAge: 10_000 });
    if (typeof fix === 'string') setNoFix(NO_FIX_WORDS[fix]);

    amendPunch(held, { position: typeof fix === 'string' ? null : fix, holdUntil: 0 });
    await sendPunches(personId);
  }

  return { punch, outcome, noFix };
}

function outcomeOf({ direction }: KeptPunch, { message, verdict }: PunchAnswer): Punching['outcome'] {
  if (message) return { tone: 'danger', words: message };

  const done = `Clocked ${direction}.`;
  if (!verdict) return { tone: 'good', words: done };

  return { tone: verdict === 'on_site' ? 'good' : 'warning', words: `${done} ${VERDICT_WORDS[verdict]}` };
}

/** `crypto.randomUUID` is missing from a page that is not served over HTTPS. */
function newKey(): string {
  const hex = [...crypto.getRandomValues(new Uint8Array(15))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');

  return hex.replace(/(.{8})(.{4})(.{3})(.{3})(.{12})/, '$1-$2-4$3-8$4-$5');
}
