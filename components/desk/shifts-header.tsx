import type { ComponentProps, ReactNode } from 'react';
import { ViewSwitch } from '@/components/grid/toolbar/view-switch';
import { PageHeader } from '@/components/ui/page-header';

interface Props extends ComponentProps<typeof ViewSwitch> {
  subtitle: string;
  /** The view's actions. On a phone two fit beside the title. */
  children: ReactNode;
}

/** The same over every view of the shifts, so that the switch stays under the finger. */
export function ShiftsHeader({ subtitle, children, ...view }: Props): ReactNode {
  return (
    <>
      <PageHeader title="Shifts" subtitle={subtitle}>
        <div className="max-sm:hidden">
          <ViewSwitch {...view} />
        </div>
        {children}
      </PageHeader>
      <div className="-my-1 sm:hidden">
        <ViewSwitch {...view} />
      </div>
    </>
  );
}
