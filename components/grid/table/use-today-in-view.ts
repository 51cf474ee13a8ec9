import { type RefObject, useEffect } from 'react';

/** Where the week does not fit its box, it opens with today beside the names. The page itself stays where it is. */
export function useTodayInView(box: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const names = box.current?.querySelector<HTMLElement>('thead th');
    const today = box.current?.querySelector<HTMLElement>('[aria-current=date]');

    if (names && today) box.current?.scrollTo({ left: today.offsetLeft - names.offsetWidth });
  }, [box]);
}
