import type { Db } from '@/db/client';
import type { Span } from '@/lib/time/spans';
import { lockAssignedDoctor, lockDoctor } from '../booking/lock';
import { loadClashFinder } from '../shopping/clashes';
import type { MoveCode } from './refusals';

/** @deprecated Use `lockDoctor` from ../booking/lock. */
export const lockDiary = lockDoctor;

/** @deprecated Use `lockAssignedDoctor` from ../booking/lock. */
export const lockDiaryOf = lockAssignedDoctor;

/** @deprecated Use `checkBooking` from ../booking/check, which asks every rule. */
export async function clashFor(
  db: Db,
  doctorId: number,
  shift: Span & { id: number },
): Promise<MoveCode | undefined> {
  return (await loadClashFinder(db, doctorId, shift.starts_at))(shift)?.code;
}
