import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export default function NotFound(): ReactNode {
  return (
    <EmptyState icon={Compass} title="There is nothing here" isPage>
      <p>The link may be old, or cut short.</p>
      <ButtonLink href="/admin" prefetch={false}>
        Go to Today
      </ButtonLink>
    </EmptyState>
  );
}
