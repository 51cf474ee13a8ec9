import type { ReactNode } from 'react';
import { DeviceList } from '@/components/me/device-list';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Device } from '@/lib/auth/sessions';
import type { Person } from '@/lib/people/person';
import type { AddressTrouble } from '@/lib/people/sign-in-address/troubles';

interface Props {
  person: Person;
  /** The admin who is looking is this person. */
  isOwn: boolean;
  devices: Device[];
  troubles: AddressTrouble[];
  hasFeed: boolean;
  signOut: FormAction;
  adoptAddress: FormAction;
}

export function SignInCard({
  person,
  isOwn,
  devices,
  troubles,
  hasFeed,
  signOut,
  adoptAddress,
}: Props): ReactNode {
  const { id, name, new_email } = person;

  const signOutButton = (devices.length > 0 || hasFeed) && (
    <SheetForm
      label="Sign out everywhere"
      size="small"
      title={`Sign ${name} out everywhere?`}
      submit="Sign out on all devices"
      isDangerous
      action={signOut}
      values={{ person: id }}
    >
      <p>
        They can sign in again by e-mail. So if a lost phone can read their mail, they must lock that too.
      </p>
      {hasFeed && (
        <Checkbox
          label="Reset their calendar address too"
          hint="They will have to subscribe again."
          name="feed"
        />
      )}
    </SheetForm>
  );

  return (
    <Card title="Signing in" aside={signOutButton}>
      {troubles.map(({ key, sentence }) => (
        <Notice key={key} tone="warning">
          <span className="wrap-anywhere">{sentence}</span>
        </Notice>
      ))}

      {new_email && isOwn && (
        <ButtonLink href="/me" size="small" className="self-start">
          Confirm your new address
        </ButtonLink>
      )}
      {new_email && !isOwn && (
        <SheetForm
          label="Use the new address"
          variant="primary"
          size="small"
          className="self-start"
          title="Use the new address?"
          submit="Use it"
          action={adoptAddress}
          values={{ person: id, email: new_email }}
        >
          <p className="wrap-anywhere">{`Whoever reads ${new_email} can then sign in as an admin. Ask ${name} first whether it is theirs.`}</p>
        </SheetForm>
      )}

      {devices.length > 0 ? (
        <DeviceList devices={devices} />
      ) : (
        <p className="text-muted text-sm">
          {person.email ? 'Not signed in anywhere.' : 'They have no address to sign in with.'}
        </p>
      )}
    </Card>
  );
}
