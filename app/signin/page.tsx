import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { findViewer } from '@/app/_server/viewer';
import { DemoSignIn } from '@/app/demo/sign-in';
import { SignInForm } from '@/components/sign-in/sign-in-form';
import { returnPathOf } from '@/lib/auth/return-path';
import { getCompany } from '@/lib/company/company';
import { signInStep } from './actions';

export default async function SignInPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const query = await queryFrom(searchParams);
  const next = returnPathOf(query.get('next') ?? query.get('callbackUrl'));
  if (await findViewer()) redirect(next);

  const company = await getCompany(locum().db);

  return (
    <>
      <SignInForm company={company.name} next={next} step={signInStep} />
      <DemoSignIn next={next} />
    </>
  );
}
