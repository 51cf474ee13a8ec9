'use client';

import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { pickNewer } from '@/components/shell/cache/newer';
import { KEEPING_HEADER } from '@/lib/requests/headers';
import type { ScheduleView } from '@/lib/shifts/own-schedule/view-schedule';
import { readSchedule, SCHEDULE_KEY } from './schedule-query';

/** Reads the schedule from any other screen, each time `readAt` says that there is news, so that its tab opens up to date. */
export function ScheduleAhead({ readAt }: { readAt: number }): ReactNode {
  const client = useQueryClient();

  useEffect(() => {
    const queryKey = SCHEDULE_KEY;
    if (client.getQueryCache().find({ queryKey })?.isActive()) return;

    // Not through the query, whose screen would then share this request and never be counted as used.
    const reading = new AbortController();
    readSchedule({ signal: reading.signal, headers: { [KEEPING_HEADER]: 'yes' } }).then(
      (schedule) => client.setQueryData<ScheduleView>(queryKey, (had) => pickNewer(schedule, had)),
      // The screen reads it for itself too.
      () => {},
    );

    return () => reading.abort();
  }, [client, readAt]);

  return null;
}
