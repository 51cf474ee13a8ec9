import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess, viewerHasClock } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { NotYet } from '@/components/shell/not-yet';
import { OwnShiftPanel } from '@/components/shifts/own-shift-panel';
import { ShiftFacts } from '@/components/shifts/shift-facts';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { LiveShift } from '@/components/take/live-shift';
import { TakePanel } from '@/components/take/take-panel';
import { BackLink } from '@/components/ui/back-link';
import { PageHeader } from '@/components/ui/page-header';
import { canWriteShifts } from '@/lib/company/mode';
import { idOf } from '@/lib/requests/ids';
import { placeWords } from '@/lib/shifts/details';
import { findWayBack } from '@/lib/shifts/release';
import { termsOf } from '@/lib/shifts/shift';
import { viewShift } from '@/lib/shifts/shopping/view-shift';
import { punchFor } from '@/lib/time-clock/clock-state';
import { listOpenEntries } from '@/lib/time-clock/entry';
import { checkTake, giveBack, take } from './actions';

export const metadata: Metadata = { title: 'Shift' };

export default async function ShiftPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const doctor = await requireViewer();
  const id = idOf((await params).id) ?? notFound();

  const { db } = locum();
  const [access, acting] = await Promise.all([viewerAccess(), pageSetting()]);

  const { shift, standing } = (await viewShift({ db, mode: acting.mode }, doctor, id)) ?? notFound();
  const isTheirs = standing.is === 'theirs';

  const canShop = access.has('shift-shopping');
  const isOnSchedule = isTheirs || standing.is === 'lost';
  if (!canShop && !(isOnSchedule && access.size > 0)) return <NotYet mode={acting.mode} />;

  const mayGiveBack = isTheirs && canWriteShifts(acting.mode) && (canShop || access.has('schedule'));
  const wayBack = mayGiveBack ? await findWayBack(db, shift, acting.now) : undefined;
  const punch =
    isTheirs && (await viewerHasClock())
      ? punchFor(shift, await listOpenEntries(db, doctor.id), acting.company, acting)
      : undefined;

  return (
    <div className="mx-auto flex w-full max-w-4xl flex-1 flex-col gap-4">
      {isOnSchedule && access.has('schedule') ? (
        <BackLink href="/schedule">Schedule</BackLink>
      ) : (
        <BackLink href="/shifts">Open shifts</BackLink>
      )}
      <PageHeader title={placeWords(shift)} subtitle={shift.town || shift.region} />

      <div className="flex flex-1 flex-col gap-4 md:grid md:grid-cols-[1fr_20rem] md:items-start">
        {shift.status === 'open' && <LiveShift shiftId={shift.id} />}
        {isTheirs && (
          <OwnShiftPanel
            shift={shift}
            wayBack={wayBack}
            punch={punch}
            canShop={canShop}
            giveBack={giveBack}
          />
        )}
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
