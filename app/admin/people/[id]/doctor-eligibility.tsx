import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { CredentialsCard } from '@/components/credentials/credentials-card';
import { KeptAwayCard } from '@/components/people/kept-away-card';
import type { Named } from '@/lib/company/choices';
import { listCredentials } from '@/lib/credentials/credential';
import { listUncoveredShifts } from '@/lib/credentials/uncovered';
import { listShiftsAtExcluded } from '@/lib/people/booked-shifts';
import type { Person } from '@/lib/people/person';
import { remove, save } from '../credentials/actions';
import { keepAway, letBack } from '../exclusions/actions';

interface Props {
  doctor: Person;
  hospitals: Named[];
}

/** Where a doctor may work. It is Locum's own in every mode. */
export async function DoctorEligibility({ doctor, hospitals }: Props): Promise<ReactNode> {
  const { db } = locum();
  const { company, now, today } = await pageSetting();

  const [credentials, uncovered, booked] = await Promise.all([
    listCredentials(db, doctor.id),
    listUncoveredShifts(db, now, doctor.id),
    listShiftsAtExcluded(db, doctor, now),
  ]);

  return (
    <>
      <CredentialsCard
        doctorId={doctor.id}
        credentials={credentials}
        uncovered={uncovered.filter(({ code }) => code === 'unlicensed')}
        isLicenseRequired={company.requires_license}
        today={today}
        save={save}
        remove={remove}
      />
      <KeptAwayCard
        doctorId={doctor.id}
        hospitals={hospitals.filter(({ id }) => doctor.excluded_hospital_ids.includes(id))}
        booked={booked}
        keepAway={keepAway}
        letBack={letBack}
      />
    </>
  );
}
