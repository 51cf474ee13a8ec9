import { useLayoutEffect, useState } from 'react';
import { type Offset, offsetAt } from './offset';
import { readPhoneTime } from './phone-time';

/** The true time. Until the phone's offset has been read, it is the time at which the page was made. */
export function useNow(servedAt: number, offset: Offset | undefined, tickMs = 1000): number {
  const [now, setNow] = useState(servedAt);

  useLayoutEffect(() => {
    if (!offset) return;

    const tick = (): void => {
      const time = readPhoneTime();
      setNow(time.wall + offsetAt(offset, time));
    };
    const timer = setInterval(tick, tickMs);
    document.addEventListener('visibilitychange', tick);

    tick();
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', tick);
    };
  }, [offset, tickMs]);

  return now;
}
