import { updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { noteRequestChanges } from '@/lib/saved-searches/note-changes';
import { tellOutcomes } from '../news/tell';
import type { DoctorRequest } from '../request';
import { CLOSURES, type Closure } from './closures';

export interface Closing {
  /** As the caller locked it. */
  request: DoctorRequest;
  because: Closure;
  /** What the office wrote. */
  answer?: string;
}

/** Ends requests, and tells their people. Returns them as they are afterwards. */
export async function closeRequests(tx: Tx, closings: Closing[], now: Date): Promise<DoctorRequest[]> {
  const closed = closings.map(({ request, because, answer = '' }) => ({
    ...request,
    state: CLOSURES[because],
    closed_at: now,
    closed_because: because,
    answer,
  }));

  await updateMany(tx, 'requests', closed);
  await tellOutcomes(tx, closed);
  await noteRequestChanges(tx, closed);

  return closed;
}

export async function closeRequest(tx: Tx, closing: Closing, now: Date): Promise<DoctorRequest> {
  const [closed = closing.request] = await closeRequests(tx, [closing], now);

  return closed;
}
