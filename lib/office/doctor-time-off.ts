import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { listTimeOff, type TimeOff } from '@/lib/time-off/list-time-off';

export interface NotedTimeOff extends TimeOff {
  /** Its kind, the doctor's note and the office's, where it has them. */
  remarks: string[];
}

/** A doctor's coming time off, for their page in the office. */
export async function listNotedTimeOff(db: Db, doctorId: number, now: Date): Promise<NotedTimeOff[]> {
  const periods = await listTimeOff(db, doctorId, now);

  const requests = await db
    .selectFrom('requests')
    .select(['id', 'time_off_type', 'note', 'answer'])
    .where('id', '=', anyOf(periods.flatMap(({ request_id }) => request_id ?? [])))
    .execute();

  return periods.map((period) => {
    const request = requests.find(({ id }) => id === period.request_id);

    return {
      ...period,
      remarks: request
        ? [
            request.time_off_type,
            request.note && `They wrote: ${request.note}`,
            request.answer && `The office wrote: ${request.answer}`,
          ].filter(Boolean)
        : [],
    };
  });
}
