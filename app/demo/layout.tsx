import type { ReactNode } from 'react';
import { BackLink } from '@/components/ui/back-link';

export default function DemoLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto flex w-full max-w-2xl flex-col gap-4 px-4 py-6">
      <BackLink href="/">Back to Locum</BackLink>
      {children}
    </main>
  );
}
