import type { ReactNode } from 'react';
import { CredentialList } from '@/components/credentials/credential-list';
import { OfficeLinks } from '@/components/shell/office-links';
import { Card } from '@/components/ui/card';
import type { Credential } from '@/lib/credentials/credential';
import type { Day } from '@/lib/time/days';

interface Props {
  credentials: Credential[];
  isLicenseRequired: boolean;
  today: Day;
}

/** Nothing, for a doctor of whom the office neither has nor needs any. */
export function OwnCredentialsCard({ credentials, isLicenseRequired, today }: Props): ReactNode {
  if (credentials.length === 0 && !isLicenseRequired) return null;

  const lacksLicense = isLicenseRequired && !credentials.some(({ kind }) => kind === 'license');

  return (
    <Card title="Credentials">
      <CredentialList credentials={credentials} today={today} />
      <p className="text-muted text-sm">
        {lacksLicense
          ? 'You need a license on file to take shifts. Send yours to the office.'
          : 'The office keeps these. Send them a renewal as soon as you have it.'}
        <OfficeLinks className="-mb-2 text-accent" />
      </p>
    </Card>
  );
}
