import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { findViewer } from '@/app/_server/viewer';
import { DemoSignIn } from '@/app/demo/sign-in';
import { NobodySignedIn } from '@/components/shell/same-person';
import { SignInForm } from '@/components/sign-in/sign-in-form';
import { Notice } from '@/components/ui/notice';
import { readReturnPath } from '@/lib/auth/return-path';
import { getCompany } from '@/lib/company/company';
import { HOW_TO_MAKE_AN_ADMIN } from '@/lib/people/add-admin';
import { listAdminsWhoCanSignIn } from '@/lib/people/person';
import { signInStep } from './actions';

export default async function SignInPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const query = await queryFrom(searchParams);
  const next = readReturnPath(query.get('next') ?? query.get('callbackUrl'));
  if (await findViewer()) redirect(next);

  const { db } = locum();
  const [company, admins] = await Promise.all([getCompany(db), listAdminsWhoCanSignIn(db)]);

  return (
    <>
      <NobodySignedIn />
      <SignInForm company={company.name} next={next} step={signInStep} />
      {admins.length === 0 && (
        <Notice tone="warning">
          No admin can sign in. Whoever runs this server can make one with{' '}
          <code className="font-semibold">{HOW_TO_MAKE_AN_ADMIN}</code>. In a checkout, <code>locum</code> is{' '}
          <code className="whitespace-nowrap">npm run locum --</code>.
        </Notice>
      )}
      <DemoSignIn next={next} />
    </>
  );
}
