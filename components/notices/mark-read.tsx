'use client';

import { useEffect } from 'react';

interface Props {
  newestId: number;
  markRead(newestId: string): Promise<void>;
}

/** Marks the notices read once they are in front of the person, which a prefetched or kept page never is. */
export function MarkRead({ newestId, markRead }: Props): null {
  useEffect(() => {
    function markIfSeen(): void {
      // With no signal they stay unread, until the next look.
      if (document.visibilityState === 'visible') markRead(String(newestId)).catch(() => {});
    }

    markIfSeen();
    document.addEventListener('visibilitychange', markIfSeen);

    return () => document.removeEventListener('visibilitychange', markIfSeen);
  }, [newestId, markRead]);

  return null;
}
