import type { Db } from '@/db/client';
import type { Selection } from '@/lib/time-clock/hours/timesheet-records';
import { type Line, listLines, type Period } from '@/lib/time-clock/timesheet';
import { type LateLine, listLateLines } from './late-lines';
import type { Calendar } from './periods';

/** What both `listPayLines` and `listWork` are made from. Whoever needs the two shares one, within one request. */
export interface LineReader {
  listLines(period: Period): Promise<Line[]>;
  listLateLines(calendar: Calendar, doctorId?: number): Promise<LateLine[]>;
}

/** It works out the same lines only once. */
export function createLineReader(db: Db, now: Date, options?: Pick<Selection, 'isBrief'>): LineReader {
  const lines = new Map<string, Promise<Line[]>>();
  const lateLines = new Map<number | undefined, Promise<LateLine[]>>();

  return {
    listLines(period) {
      const key = `${period.first} ${period.last} ${period.doctorId}`;
      const reading = lines.get(key) ?? listLines(db, period, now, options);
      lines.set(key, reading);

      return reading;
    },

    listLateLines(calendar, doctorId) {
      const reading = lateLines.get(doctorId) ?? listLateLines(db, calendar, doctorId, now);
      lateLines.set(doctorId, reading);

      return reading;
    },
  };
}
