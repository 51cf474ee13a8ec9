import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { HospitalsCard } from '@/components/me/hospitals-card';
import { listMarkedHospitals } from '@/lib/hospitals/marks';
import type { Person } from '@/lib/people/person';
import { mark } from './actions';

export async function MarkedHospitals({ doctor }: { doctor: Person }): Promise<ReactNode> {
  if (!doctor.is_doctor) return null;

  return <HospitalsCard hospitals={await listMarkedHospitals(locum().db, doctor)} save={mark} />;
}
