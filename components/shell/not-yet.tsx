import { Signpost } from 'lucide-react';
import type { ReactNode } from 'react';
import { OfficeLinks } from '@/components/shell/office-links';
import { ButtonAnchor } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import type { Mode } from '@/lib/company/mode';
import { isSystemOfRecord } from '@/lib/company/mode';

/** All that someone sees of a feature that has not been rolled out to them. */
export function NotYet({ mode }: { mode: Mode }): ReactNode {
  if (isSystemOfRecord(mode)) {
    return (
      <EmptyState icon={Signpost} title="Nothing here for you yet" isPage>
        <p>The office has not opened this part to you. Ask them if you need it.</p>
        <OfficeLinks className="justify-center text-accent" />
      </EmptyState>
    );
  }

  return (
    <EmptyState icon={Signpost} title="This is in When I Work" isPage>
      <p>Carry on there as you always have. The office will tell you when that changes.</p>
      <ButtonAnchor href="https://login.wheniwork.com">Open When I Work</ButtonAnchor>
      <OfficeLinks className="justify-center text-accent" />
    </EmptyState>
  );
}
