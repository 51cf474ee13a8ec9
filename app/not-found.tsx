import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function NotFound(): ReactNode {
  return (
    <main className="m-auto">
      <EmptyState icon={Compass} title="There is nothing here" isPage>
        <p>The link may be old, or meant for someone else.</p>
        <ButtonLink href="/">Go to the start</ButtonLink>
      </EmptyState>
    </main>
  );
}
