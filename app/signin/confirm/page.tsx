import type { ReactNode } from 'react';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { PageHeader } from '@/components/ui/page-header';
import { findLiveLink, isLinkToken, LINK_MINUTES } from '@/lib/auth/links';
import { signInWithLink } from '../actions';

/** Mail scanners open links and run their scripts, so nothing is spent until the button is pressed. */
export default async function ConfirmPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const { db, settings } = locum();

  const token = (await queryFrom(searchParams)).get('token')?.trim();
  const link = isLinkToken(token) && (await findLiveLink(db, settings, token));

  if (!link) {
    return (
      <Card>
        <PageHeader
          title="This link no longer works"
          subtitle={`A link works once, within ${LINK_MINUTES} minutes.`}
        />
        <ButtonLink href="/signin" size="large">
          Get a new link
        </ButtonLink>
      </Card>
    );
  }

  return (
    <Card>
      <PageHeader title="Welcome" subtitle={`Continue in this browser as ${link.email}.`} />
      <form action={signInWithLink}>
        <input type="hidden" name="token" value={token} />
        <SubmitButton size="large">Sign in</SubmitButton>
      </form>
      <p className="text-muted text-sm">
        Using the app on your home screen? Go back to it and type the code from the mail instead.
      </p>
    </Card>
  );
}
