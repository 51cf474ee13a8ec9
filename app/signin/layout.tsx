import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { Logo } from '@/components/shell/logo';
import { OfficeContactProvider } from '@/components/shell/office-links';
import { ForgetPages } from '@/components/shell/offline/offline-pages';
import { ForgetWebPush } from '@/components/web-push/forget-web-push';
import { describeOfficeContact } from '@/lib/company/office-contact';

// A link's token is in its address, which must not be passed on.
export const metadata: Metadata = { title: 'Sign in', referrer: 'strict-origin' };

export default async function SignInLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { company } = await pageSetting();

  return (
    <main className="mx-auto flex w-full max-w-md flex-col gap-5 px-4 py-10 sm:my-auto">
      <ForgetPages />
      <ForgetWebPush />
      <Logo />
      <OfficeContactProvider contact={describeOfficeContact(company)}>{children}</OfficeContactProvider>
    </main>
  );
}
