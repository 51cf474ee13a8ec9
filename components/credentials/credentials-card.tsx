import type { ReactNode } from 'react';
import { StillBooked } from '@/components/people/still-booked';
import { Card } from '@/components/ui/card';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Credential } from '@/lib/credentials/credential';
import { isLatest } from '@/lib/credentials/standing';
import type { UncoveredShift } from '@/lib/credentials/uncovered';
import type { Day } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { CredentialButtons } from './credential-buttons';
import { CredentialFields } from './credential-fields';
import { CredentialList } from './credential-list';
import { removalWords } from './removal-words';

interface Props {
  doctorId: number;
  credentials: Credential[];
  uncovered: UncoveredShift[];
  isLicenseRequired: boolean;
  today: Day;
  save: FormAction;
  remove: FormAction;
}

export function CredentialsCard(props: Props): ReactNode {
  const { doctorId, credentials, uncovered, isLicenseRequired, today, save, remove } = props;
  const hasLicense = credentials.some(({ kind }) => kind === 'license');

  const add = (
    <SheetForm
      label="Add a credential"
      size="small"
      title="Add a credential"
      submit="Save"
      action={save}
      values={{ person: doctorId }}
    >
      <CredentialFields />
      {!hasLicense && !isLicenseRequired && (
        <p className="text-muted text-sm">
          From their first license on, they can be booked only where and when one covers them. So add each
          state that they work in.
        </p>
      )}
    </SheetForm>
  );

  return (
    <Card title="Credentials" aside={add}>
      {!hasLicense && (
        <p className="text-muted text-sm">
          {isLicenseRequired
            ? 'No license is on file, so they cannot be booked.'
            : 'No license is on file, so they can be booked in any state.'}
        </p>
      )}

      <CredentialList
        credentials={credentials}
        today={today}
        buttons={(credential) => (
          <CredentialButtons
            credential={credential}
            canRenew={isLatest(credential, credentials)}
            removal={removalWords(credential, credentials, isLicenseRequired)}
            save={save}
            remove={remove}
          />
        )}
      />

      <StillBooked
        title={`Still booked for ${countOf(uncovered.length, 'shift')} that no credential covers`}
        shifts={uncovered}
      />
    </Card>
  );
}
