import { useEffect, useState } from 'react';

const PAUSE_MS = 200;

/** What was typed, once the typing has paused. */
export function useSettled(typed: string): string {
  const [settled, setSettled] = useState(typed);

  useEffect(() => {
    const timer = setTimeout(setSettled, PAUSE_MS, typed);

    return () => clearTimeout(timer);
  }, [typed]);

  return settled;
}
