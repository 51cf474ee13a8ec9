import { CalendarDays } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { ShiftRow } from '@/components/shifts/shift-row';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { listComingShifts } from '@/lib/shifts/list-own';

export const metadata: Metadata = { title: 'Schedule' };

export default async function SchedulePage(): Promise<ReactNode> {
  const doctor = await requireViewer();
  const shifts = await listComingShifts(locum().db, doctor.id, new Date());

  return (
    <>
      <PageHeader title="Schedule" />
      <ul className="grid gap-2 md:grid-cols-2">
        {shifts.map((shift) => (
          <ShiftRow key={shift.id} shift={shift} />
        ))}
      </ul>
      {shifts.length === 0 && (
        <EmptyState icon={CalendarDays} title="Nothing coming up">
          <ButtonLink href="/shifts">Find a shift</ButtonLink>
        </EmptyState>
      )}
    </>
  );
}
