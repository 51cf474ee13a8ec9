import type { ReactNode } from 'react';
import { Queries } from '@/components/shell/queries';

/** The list's pages outlast a look at one shift, so that Back finds the same place. */
export default function ShiftsLayout({ children }: { children: ReactNode }): ReactNode {
  return <Queries>{children}</Queries>;
}
