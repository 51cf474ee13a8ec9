import type { Db } from '@/db/client';
import type { Origin } from '@/db/transact';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import type { Shift } from '@/lib/shifts/shift';
import type { Span } from '@/lib/time/spans';
import type { DoctorRequest } from '../request';

/** What an outside system of record is asked just before a request is answered. */
export interface LiveCheck {
  /** Brings the request, its shifts and the other shifts in their hours up to date. False if that could not be done. */
  refresh(request: DoctorRequest): Promise<boolean>;
  /** Brings in the doctor's shifts in a span, if it can. Time off takes nothing from anyone, so it need not wait. */
  refreshShiftsOf(doctorId: number, span: Span): Promise<void>;
  /** Whether it keeps the doctor off the shift for a reason that Locum cannot see. False if it does not say. */
  bars(doctor: Person, shift: Shift): Promise<boolean>;
}

/** For Locum as its own system of record. */
export const NOTHING_TO_CHECK: LiveCheck = {
  refresh: async () => true,
  refreshShiftsOf: async () => {},
  bars: async () => false,
};

/** For a process that has not been told how to reach the system of record. */
export const CANNOT_CHECK: LiveCheck = { ...NOTHING_TO_CHECK, refresh: async () => false };

/** For the steps that go to the network first, and so open their own transaction. */
export interface RequestContext {
  db: Db;
  mode: Mode;
  live: LiveCheck;
  origin: Origin;
}
