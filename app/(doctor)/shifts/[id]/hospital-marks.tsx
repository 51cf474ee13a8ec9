import type { ReactNode } from 'react';
import { MarkButtons } from '@/components/hospital/mark-buttons';
import { readMark } from '@/lib/hospitals/marks';
import type { Person } from '@/lib/people/person';
import { mark } from '../../me/hospitals/actions';

export function HospitalMarks({
  doctor,
  hospitalId,
}: {
  doctor: Person;
  hospitalId: number | null;
}): ReactNode {
  if (!doctor.is_doctor || hospitalId === null) return null;

  return <MarkButtons hospitalId={hospitalId} saved={readMark(doctor, hospitalId)} save={mark} />;
}
