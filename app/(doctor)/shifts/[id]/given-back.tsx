import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { Notice } from '@/components/ui/notice';
import type { Person } from '@/lib/people/person';
import { findLastStaffingVerb } from '@/lib/shifts/activity';
import type { Shift } from '@/lib/shifts/shift';

/** Acknowledges an undo or a release, on the page of a shift that is not the doctor's. */
export async function GivenBack({ doctor, shift }: { doctor: Person; shift: Shift }): Promise<ReactNode> {
  if (shift.ends_at <= new Date()) return null;
  if ((await findLastStaffingVerb(locum().db, shift.id, doctor.id)) !== 'release') return null;

  return <Notice tone="good">You gave this shift back, and are no longer expected there.</Notice>;
}
