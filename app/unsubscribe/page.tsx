import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type ListPageProps, queryFrom, readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { Logo } from '@/components/shell/logo';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ActionForm } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { PageHeader } from '@/components/ui/page-header';
import { MAIL_KINDS } from '@/lib/mail/kinds';
import { readToken, type Unsubscription } from '@/lib/mail/unsubscribe/token';
import { confirmUnsubscribe } from './actions';

export const metadata: Metadata = { title: 'Unsubscribe' };

export default async function UnsubscribePage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const { db, settings } = locum();

  const token = readTextField(await queryFrom(searchParams), 'token');
  const asked = await readToken(db, settings.authSecret, token);

  return (
    <main className="mx-auto flex w-full max-w-md flex-col gap-5 px-4 py-10 sm:my-auto">
      <Logo />
      <Card>
        {asked ? (
          <Question {...asked} token={token} />
        ) : (
          <PageHeader
            title="This link does not work"
            subtitle="It may be cut short, or have been sent to an address that you no longer use here."
          />
        )}
        <ButtonLink href="/me" prefetch={false} variant="secondary" size="large">
          Choose which mail you get
        </ButtonLink>
      </Card>
    </main>
  );
}

function Question({ person, kinds, token }: Unsubscription & { token: string }): ReactNode {
  const isDone = kinds.every((kind) => person.muted_mail.includes(kind));

  return (
    <>
      <div role="status">
        <PageHeader title={isDone ? 'You are unsubscribed' : 'Stop this mail?'} />
      </div>

      <p className="wrap-anywhere">{`${person.email} ${isDone ? 'gets' : 'will get'} no more mail about:`}</p>
      <ul className="list-disc pl-5 font-medium">
        {kinds.map((kind) => (
          <li key={kind}>{MAIL_KINDS[kind]}</li>
        ))}
      </ul>
      <p className="text-muted text-sm">Other mail is not affected, and these are still listed in the app.</p>

      {!isDone && (
        <ActionForm action={confirmUnsubscribe} values={{ token }} draftKey="unsubscribe">
          <SubmitButton size="large">Unsubscribe</SubmitButton>
        </ActionForm>
      )}
    </>
  );
}
