import { useEffect, useState } from 'react';

const REST_MS = 3000;

/**
 * True for a few seconds after `phase` changes. The button stays where it is when it turns from "in" to "out", so
 * without this a second tap that was meant for the one would land on the other.
 */
export function useRest(phase: string): boolean {
  const [seen, setSeen] = useState({ phase, isResting: false });
  if (seen.phase !== phase) setSeen({ phase, isResting: true });

  useEffect(() => {
    const timer = setTimeout(() => setSeen({ phase, isResting: false }), REST_MS);
    return () => clearTimeout(timer);
  }, [phase]);

  return seen.isResting;
}
