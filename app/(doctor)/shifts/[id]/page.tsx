import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { OwnShiftPanel } from '@/components/shifts/own-shift-panel';
import { ShiftFacts } from '@/components/shifts/shift-facts';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { LiveShift } from '@/components/take/live-shift';
import { TakePanel } from '@/components/take/take-panel';
import { BackLink } from '@/components/ui/back-link';
import { PageHeader } from '@/components/ui/page-header';
import { idOf } from '@/lib/requests/ids';
import { placeWords } from '@/lib/shifts/details';
import { termsOf } from '@/lib/shifts/shift';
import { viewShift } from '@/lib/shifts/shopping/view-shift';
import { checkTake, take } from './actions';

export const metadata: Metadata = { title: 'Shift' };

export default async function ShiftPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const doctor = await requireViewer();
  const id = idOf((await params).id) ?? notFound();

  const { shift, standing } = (await viewShift(await locum().takeDesk(), doctor, id)) ?? notFound();
  const isTheirs = standing.is === 'theirs';

  return (
    <div className="mx-auto flex w-full max-w-4xl flex-1 flex-col gap-4">
      {isTheirs ? (
        <BackLink href="/schedule">Schedule</BackLink>
      ) : (
        <BackLink href="/shifts">Open shifts</BackLink>
      )}
      <PageHeader title={placeWords(shift)} subtitle={shift.town || shift.region} />

      <div className="flex flex-1 flex-col gap-4 md:grid md:grid-cols-[1fr_20rem] md:items-start">
        {shift.status === 'open' && <LiveShift shiftId={shift.id} />}
        {isTheirs && <OwnShiftPanel shift={shift} />}
        <ShiftFacts shift={shift} showsNotes={isTheirs || shift.status === 'open'} />
        {!isTheirs && (
          <TakePanel
            shiftId={shift.id}
            terms={termsOf(shift)}
            standing={standing}
            take={take}
            check={checkTake}
          >
            <ShiftSummary shift={shift} />
          </TakePanel>
        )}
      </div>
    </div>
  );
}
