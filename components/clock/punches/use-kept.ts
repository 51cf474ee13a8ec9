import { useLayoutEffect, useState } from 'react';
import { type Kept, onKeptChange, readKept } from './phone-store';

/** Undefined until the page has hydrated. */
export function useKept(personId: number): Kept | undefined {
  const [kept, setKept] = useState<Kept>();

  // Before the first paint, since the page that it corrects may be hours old.
  useLayoutEffect(() => {
    const read = (): void => setKept(readKept(personId));

    read();
    return onKeptChange(read);
  }, [personId]);

  return kept;
}
