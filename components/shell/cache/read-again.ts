import { useRouter } from 'next/navigation';
import { createContext, use } from 'react';

/** Given by `CatchUp`. */
export const ReadAgain = createContext<(() => void) | undefined>(undefined);

/** Has the server draw the page again. In the doctors' app, that keeps the prefetched tabs. */
export function useReadAgain(): () => void {
  const router = useRouter();

  return use(ReadAgain) ?? router.refresh;
}
