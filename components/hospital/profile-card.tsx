import type { ReactNode } from 'react';
import { PhoneLink } from '@/components/people/phone-link';
import { Card } from '@/components/ui/card';
import { DetailsList } from '@/components/ui/details-list';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { NamedProfile } from '@/lib/hospitals/profile/profile';
import { describeProfile } from '@/lib/hospitals/profile/words';
import { ProfileSheet } from './profile-sheet';

interface Props {
  hospital: NamedProfile;
  /** On a page with several. */
  showsName?: boolean;
  save: FormAction;
}

/** A hospital's profile, for those who keep it. */
export function ProfileCard({ hospital, showsName, save }: Props): ReactNode {
  const words = describeProfile(hospital);
  const { phone } = words;

  return (
    <Card
      title={showsName ? `Profile of ${hospital.name}` : 'Profile'}
      aside={<ProfileSheet hospital={hospital} save={save} />}
    >
      {Object.values(words).some(Boolean) ? (
        <DetailsList
          items={[
            ['Phone', phone && <PhoneLink key="phone" phone={phone} name={hospital.name} />],
            ['Contact', words.contact],
            ['Parking', words.parking],
            ['Ask for', words.askFor],
            ['Species', words.species],
            ['Software', words.software],
            ['Appointments', words.appointments],
          ]}
        />
      ) : (
        <p className="text-muted text-sm">
          Nothing yet. Tell doctors whom to call, where to park and what kind of practice this is.
        </p>
      )}
    </Card>
  );
}
