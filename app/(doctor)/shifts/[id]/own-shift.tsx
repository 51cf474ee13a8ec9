import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess, viewerHasClock } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { HandoverButtons } from '@/components/requests/handover/handover-buttons';
import { OwnShiftPanel } from '@/components/shifts/own-shift-panel';
import { canWriteShifts } from '@/lib/company/mode';
import { needsOffice } from '@/lib/doctor-requests/answer/accept';
import { listColleaguesFor } from '@/lib/doctor-requests/ask/colleagues';
import { checkOwnShift } from '@/lib/doctor-requests/ask/offer-shift';
import { checkAsker } from '@/lib/doctor-requests/ask/open';
import { listPendingHandovers } from '@/lib/doctor-requests/views/pending-handovers';
import type { Person } from '@/lib/people/person';
import { checkBooking } from '@/lib/shifts/booking/check';
import type { ShiftDetails } from '@/lib/shifts/details';
import { findEarlierVersion } from '@/lib/shifts/news/earlier-version';
import { findWayBack } from '@/lib/shifts/release';
import { punchFor } from '@/lib/time-clock/clock-state';
import { listOpenEntries } from '@/lib/time-clock/entry';
import { giveBack, offer } from './actions';

/** What a doctor can do with a shift that is theirs. */
export async function OwnShift({
  doctor,
  shift,
}: {
  doctor: Person;
  shift: ShiftDetails;
}): Promise<ReactNode> {
  const { db } = locum();
  const [access, acting, hasClock] = await Promise.all([viewerAccess(), pageSetting(), viewerHasClock()]);
  const { company, mode, now } = acting;

  const canShop = access.has('shift-shopping');
  const mayGiveBack = canWriteShifts(mode) && (canShop || access.has('schedule'));
  const wayBack = mayGiveBack ? await findWayBack(db, shift, now) : undefined;
  const punch = hasClock ? punchFor(shift, await listOpenEntries(db, doctor.id), company, acting) : undefined;

  // Whatever the rollout, since one that was made in When I Work ends with a release too.
  const handovers = await listPendingHandovers(db, doctor.id);
  const pending = handovers.filter(({ shiftId }) => shiftId === shift.id).map(({ kind }) => kind);

  const canHandOver =
    access.has('requests') && !checkAsker(acting, doctor) && !checkOwnShift(shift, doctor, now);
  const colleagues =
    canHandOver && !pending.includes('offer') ? await listColleaguesFor(db, shift) : undefined;

  const findings = shift.ends_at > now ? await checkBooking(db, doctor, shift, { by: 'doctor' }) : [];
  const unlicensed = findings.find(({ code }) => code === 'unlicensed');

  return (
    <OwnShiftPanel
      shift={shift}
      earlier={shift.starts_at > now ? await findEarlierVersion(db, shift) : undefined}
      wayBack={wayBack}
      punch={punch}
      canShop={canShop}
      pending={pending}
      giveBack={giveBack}
      warning={unlicensed && `${unlicensed.sentence} Call the office.`}
    >
      {canHandOver && (
        <HandoverButtons
          shift={shift}
          colleagues={colleagues}
          needsOffice={needsOffice(company, { shift })}
          offer={offer}
        />
      )}
    </OwnShiftPanel>
  );
}
