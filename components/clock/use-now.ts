import { useEffect, useState } from 'react';
import { type Offset, offsetAt } from './offset';
import { readPhoneTime } from './phone-time';

/** The true time, each second. Until the phone's offset has been read, it is the time at which the page was made. */
export function useNow(servedAt: number, offset: Offset | undefined): number {
  const [now, setNow] = useState(servedAt);

  useEffect(() => {
    if (!offset) return;

    const tick = (): void => {
      const time = readPhoneTime();
      setNow(time.wall + offsetAt(offset, time));
    };
    const timer = setInterval(tick, 1000);

    tick();
    return () => clearInterval(timer);
  }, [offset]);

  return now;
}
