import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { type Credential, credentialWords } from '@/lib/credentials/credential';
import { credentialStamp } from '@/lib/credentials/save-credential';
import { proposeRenewal } from '@/lib/credentials/standing';
import { CredentialFields } from './credential-fields';
import { periodWords } from './credential-list';

interface Props {
  credential: Credential;
  canRenew: boolean;
  /** What removing it would do. */
  removal: string;
  save: FormAction;
  remove: FormAction;
}

export function CredentialButtons({ credential, canRenew, removal, save, remove }: Props): ReactNode {
  const name = credentialWords(credential);
  const person = credential.doctor_id;
  const target = { credential: credential.id, stamp: credentialStamp(credential) };

  const button = (verb: string) =>
    ({
      label: (
        <>
          {verb}
          <span className="sr-only">{` ${name}, ${periodWords(credential)}`}</span>
        </>
      ),
      title: `${verb} the ${name}`,
      variant: 'quiet',
      size: 'small',
    }) as const;

  return (
    <>
      {canRenew && (
        <SheetForm {...button('Renew')} submit="Save renewal" action={save} values={{ person }}>
          <p className="text-muted text-sm">
            Check the dates against the new certificate. The earlier period stays on file.
          </p>
          <CredentialFields from={proposeRenewal(credential)} />
        </SheetForm>
      )}

      <SheetForm {...button('Correct')} submit="Save" action={save} values={{ person, ...target }}>
        <CredentialFields from={credential} />
      </SheetForm>

      <SheetForm {...button('Remove')} submit="Remove" isDangerous action={remove} values={target}>
        <p className="wrap-anywhere">{`${credential.number}, ${periodWords(credential)}`}</p>
        <Notice tone="warning">{removal}</Notice>
        <p className="text-muted text-sm">
          Remove only one that was entered by mistake. Keep one that has run out.
        </p>
      </SheetForm>
    </>
  );
}
