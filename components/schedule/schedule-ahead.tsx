'use client';

import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { KEEPING_HEADER } from '@/lib/requests/headers';
import { readSchedule, SCHEDULE_KEY } from './schedule-query';

/** Reads the schedule from any other screen, each time `readAt` says that there is news, so that its tab opens up to date. */
export function ScheduleAhead({ readAt }: { readAt: number }): ReactNode {
  const client = useQueryClient();

  useEffect(() => {
    const queryKey = SCHEDULE_KEY;
    if (client.getQueryCache().find({ queryKey })?.isActive()) return;

    const headers = { [KEEPING_HEADER]: 'yes' };
    void client.prefetchQuery({ queryKey, queryFn: ({ signal }) => readSchedule({ signal, headers }) });

    return () => void client.cancelQueries({ queryKey, type: 'inactive' });
  }, [client, readAt]);

  return null;
}
