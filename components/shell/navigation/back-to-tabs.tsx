import { usePathname, useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { pageStep } from '@/components/ui/sheets/sheet-history';

/**
 * Keeps Back to a tab instant. After a change the router forgets the pages behind, and has only the tabs' bare addresses
 * left, so it would ask the server for one with filters. This goes to the bare one, whose screen remembers the rest.
 */
export function BackToTabs({ readAt }: { readAt: number }): ReactNode {
  const router = useRouter();
  const path = usePathname();

  /** For each tab that has been shown with a query, the layout's `readAt` when it was last in view. */
  const seen = useRef(new Map<string, number>());

  useEffect(() => {
    if (isTabWithQuery(location) || seen.current.has(path)) seen.current.set(path, readAt);
  }, [path, readAt]);

  const onStep = useEffectEvent((event: PopStateEvent) => {
    const { pathname, search } = location;
    const seenAt = seen.current.get(pathname);
    if (seenAt === undefined || seenAt === readAt || (search && !isTabWithQuery(location))) return;

    event.stopImmediatePropagation();
    router.replace(pathname, { scroll: false });
  });

  useEffect(() => {
    pageStep.listener = (event) => onStep(event);

    return () => {
      pageStep.listener = undefined;
    };
  }, []);

  return null;
}

function isTabWithQuery({ pathname, search }: Location): boolean {
  return pathname === '/shifts' ? search !== '' : pathname === '/schedule' && search.includes('view=month');
}
