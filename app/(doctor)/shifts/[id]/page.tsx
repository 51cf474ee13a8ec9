import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { BidPanel } from '@/components/requests/bid-panel';
import { Confirmations } from '@/components/requests/confirmations';
import { OfferedPanel } from '@/components/requests/handover/offered-panel';
import { RequestCard } from '@/components/requests/list/request-card';
import { NotYet } from '@/components/shell/not-yet';
import { BackToList } from '@/components/shifts/back-to-list';
import { ShiftFacts } from '@/components/shifts/shift-facts';
import { ShiftColumns, ShiftFrame } from '@/components/shifts/shift-frame';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { BookingWarnings } from '@/components/take/booking-warnings';
import { LiveShift } from '@/components/take/live-shift';
import { TakePanel } from '@/components/take/take-panel';
import { PageHeader } from '@/components/ui/page-header';
import { needsOffice } from '@/lib/doctor-requests/answer/accept';
import { parseId } from '@/lib/requests/ids';
import type { Access } from '@/lib/rollout/access';
import { loadBriefer } from '@/lib/shifts/briefing';
import { placeWords } from '@/lib/shifts/details';
import { termsOf } from '@/lib/shifts/shift';
import { maySeeNotes } from '@/lib/shifts/shopping/view-shift';
import { accept, turnDown, withdraw } from '../../requests/actions';
import { bid, checkTake, take } from './actions';
import { GivenBack } from './given-back';
import { HospitalMarks } from './hospital-marks';
import { loadShiftPage } from './load-page';
import { OwnShift } from './own-shift';

export const metadata: Metadata = { title: 'Shift' };

export default async function ShiftPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const doctor = await requireViewer();
  const id = parseId((await params).id) ?? notFound();

  const [access, acting] = await Promise.all([viewerAccess(), pageSetting()]);
  const { company, mode } = acting;

  const { shift, standing, requests } =
    (await loadShiftPage(acting, doctor, id, access.has('requests'))) ?? notFound();
  const isTheirs = standing?.is === 'theirs';
  const offer = standing?.is === 'offered' ? standing.offer : undefined;
  const warnings = standing && 'warnings' in standing ? standing.warnings : undefined;

  const canShop = access.has('shift-shopping');
  const isOnSchedule = isTheirs || standing?.is === 'lost';
  const isAsked =
    offer !== undefined || standing?.is === 'by_request' || (requests.length > 0 && standing?.is !== 'open');
  if (!canShop && !isAsked && !(isOnSchedule && access.size > 0)) return <NotYet mode={mode} />;

  const isOnOffer = shift.status === 'open' || offer !== undefined;
  const cards = requests.filter((request) => request.id !== offer?.requestId);

  const brief = await loadBriefer(locum().db, doctor, [shift], acting.now);

  const header = (
    <>
      <WayOut access={access} isOnSchedule={isOnSchedule} isRequest={!standing && !isOnOffer} />
      <PageHeader title={placeWords(shift)} subtitle={shift.town || shift.region} />
    </>
  );

  const facts = (
    <>
      <ShiftFacts briefing={brief(shift, { hidesNotes: !maySeeNotes(doctor, shift, standing) })} />
      {canShop && <HospitalMarks doctor={doctor} hospitalId={shift.hospital_id} />}
    </>
  );

  return (
    <ShiftFrame>
      <Confirmations header={header}>
        {isOnOffer && canShop && <LiveShift shiftId={shift.id} />}

        <ShiftColumns facts={facts}>
          {isTheirs && <OwnShift doctor={doctor} shift={shift} />}
          {!isOnSchedule && standing?.is !== 'confirming' && <GivenBack doctor={doctor} shift={shift} />}

          {cards.length > 0 && <h2 className="sr-only">Requests</h2>}
          {cards.map((request) => (
            <RequestCard
              key={request.id}
              request={request}
              onShiftId={shift.id}
              company={company}
              actions={{ accept, turnDown, withdraw }}
            />
          ))}

          {standing?.is === 'by_request' && <BidPanel shift={shift} warnings={warnings} bid={bid} />}
          {offer && (
            <OfferedPanel
              shift={shift}
              offer={offer}
              warnings={warnings}
              needsOffice={needsOffice(company, { shift })}
              accept={accept}
              turnDown={cards.length < requests.length ? turnDown : undefined}
            />
          )}
          {standing && !isTheirs && !offer && standing.is !== 'by_request' && (
            <TakePanel
              shiftId={shift.id}
              terms={termsOf(shift)}
              standing={standing}
              take={take}
              check={checkTake}
            >
              <BookingWarnings warnings={warnings} />
              <ShiftSummary shift={shift} />
            </TakePanel>
          )}
        </ShiftColumns>
      </Confirmations>
    </ShiftFrame>
  );
}

function WayOut({
  access,
  isOnSchedule,
  isRequest,
}: {
  access: Access;
  isOnSchedule: boolean;
  isRequest: boolean;
}): ReactNode {
  if (isOnSchedule && access.has('schedule')) return <BackToList href="/schedule" />;
  if (access.has('requests') && (isRequest || !access.has('shift-shopping')))
    return <BackToList href="/requests" />;

  return <BackToList href="/shifts" />;
}
