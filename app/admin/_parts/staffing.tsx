import type { ReactNode } from 'react';
import { assign, cover } from '@/app/admin/staffing/actions';
import { StaffingSheet } from '@/components/staffing/staffing-sheet';

/** Wrap a page in it, and any `StaffingButton` there opens its one sheet. */
export function Staffing({ children }: { children: ReactNode }): ReactNode {
  return <StaffingSheet actions={{ assign, cover }}>{children}</StaffingSheet>;
}
