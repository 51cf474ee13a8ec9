import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Logo } from '@/components/shell/logo';
import { ForgetPages } from '@/components/shell/offline-pages';

// A link's token is in its address, which must not be passed on.
export const metadata: Metadata = { title: 'Sign in', referrer: 'strict-origin' };

export default function SignInLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex w-full max-w-md flex-col gap-5 px-4 py-10 sm:my-auto">
      <ForgetPages />
      <Logo />
      {children}
    </main>
  );
}
