import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { AvailabilityCard } from '@/components/people/availability-card';
import { TimeOffCard } from '@/components/people/time-off-card';
import { TimeOffForm } from '@/components/people/time-off-form';
import { listAvailability } from '@/lib/availability/availability';
import { canWriteShifts } from '@/lib/company/mode';
import { LONGEST_NOTE } from '@/lib/doctor-requests/refusals';
import { listNotedTimeOff } from '@/lib/office/doctor-time-off';
import { findDoctorZone } from '@/lib/people/doctor-zone';
import type { Person } from '@/lib/people/person';
import { spanWords } from '@/lib/time/words';
import { grantTimeOff, withdrawTimeOff } from '../actions';

/** When a doctor is off, and when they would rather work or not. */
export async function DoctorTime({ doctor }: { doctor: Person }): Promise<ReactNode> {
  const { db } = locum();
  const { company, mode, now } = await pageSetting();

  const [periods, availability, zone] = await Promise.all([
    listNotedTimeOff(db, doctor.id, now),
    listAvailability(db, [doctor.id], now),
    findDoctorZone(db, doctor, now),
  ]);

  return (
    <>
      <TimeOffCard periods={periods} mode={mode} cancel={withdrawTimeOff}>
        {canWriteShifts(mode) && doctor.is_active && (
          <TimeOffForm
            personId={doctor.id}
            types={company.time_off_types}
            zone={spanWords({ starts_at: now, ends_at: now }, zone).zone}
            longestNote={LONGEST_NOTE}
            action={grantTimeOff}
          />
        )}
      </TimeOffCard>

      <AvailabilityCard entries={availability} />
    </>
  );
}
