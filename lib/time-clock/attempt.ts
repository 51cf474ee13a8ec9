import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import type { Entry } from './entry';
import type { ClockCode } from './refusals';
import type { EntryChange } from './save';

export interface Attempt {
  doctor: Person;
  shiftId: number | null;
  at: Date;
  isOffline: boolean;
  note: string;
}

/** The change to a punch's own entry, and to any that it was split from or into. */
export interface Placement extends EntryChange {
  alongside?: EntryChange[];
}

/** What a punch did to an entry, or why it was refused, or null if it need not be kept. */
export type Effect = Placement | ClockCode | null;

/** The doctor's entries for this shift, latest first. */
export function listShiftEntries(db: Db, { doctor, shiftId }: Attempt): Promise<Entry[]> {
  return db
    .selectFrom('time_entries')
    .selectAll()
    .where('doctor_id', '=', doctor.id)
    .where('shift_id', '=', shiftId ?? 0)
    .where('deleted_at', 'is', null)
    .orderBy('starts_at', 'desc')
    .limit(100)
    .execute();
}
