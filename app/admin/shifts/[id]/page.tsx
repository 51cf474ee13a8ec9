import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RecordPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { PendingPushes } from '@/app/admin/_parts/pending-pushes';
import { PendingRequests } from '@/app/admin/_parts/pending-requests';
import { RecordPage } from '@/app/admin/_parts/record-page';
import { Staffing } from '@/app/admin/_parts/staffing';
import { DeskFacts } from '@/components/desk/desk-facts';
import { ShiftCommands } from '@/components/desk/shift-commands';
import { StaffingButton } from '@/components/staffing/staffing-button';
import { BackLink } from '@/components/ui/back-link';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { findNamed, joinNames, listNamed, listNamedAmong } from '@/lib/company/choices';
import { canWriteShifts } from '@/lib/company/mode';
import { findHospital } from '@/lib/hospitals/hospital';
import { findPerson } from '@/lib/people/person';
import { parseId } from '@/lib/requests/ids';
import { checkAssignedDoctor } from '@/lib/shifts/booking/assigned';
import { findDeskShift } from '@/lib/shifts/desk/list';
import { placeWords, whenWords } from '@/lib/shifts/details';
import { isPending } from '@/lib/shifts/status';
import { listBlockingPushes } from '@/lib/shifts/synced';
import { FORBIDDEN_TAKE_ADVICE, listForbiddenTakes } from '@/lib/shifts/takes/roster-refusals';
import { describePhone } from '@/lib/text/phone';
import { command, edit } from '../actions';
import { loadWarnings } from '../warnings';

export const metadata: Metadata = { title: 'Shift' };

export default async function DeskShiftPage({ params, searchParams }: RecordPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, acting } = locum();
  const shift = (await findDeskShift(db, parseId((await params).id) ?? 0)) ?? notFound();

  const [{ mode, now }, regions, positions, doctors, pushes, findings, findWarning, forbidden] =
    await Promise.all([
      acting(),
      listNamed(db, 'regions'),
      listNamed(db, 'positions'),
      listNamedAmong(db, 'people', [
        ...shift.refused_to,
        ...shift.cover_asked_ids,
        ...(shift.offered_to ?? []),
      ]),
      listBlockingPushes(db, shift.id),
      checkAssignedDoctor(db, shift),
      loadWarnings([shift.id]),
      listForbiddenTakes(db, new Date()),
    ]);
  const [requester, doctor, hospital, chosenHospital] = await Promise.all([
    findPerson(db, shift.requested_by ?? 0),
    findPerson(db, shift.doctor_id ?? 0),
    findHospital(db, shift.hospital_id ?? 0),
    findNamed(db, 'hospitals', shift.hospital_id),
  ]);
  const when = whenWords(shift);
  const isComing = shift.ends_at > now && shift.status !== 'cancelled';

  return (
    <Staffing>
      <BackLink href="/admin/shifts">Shifts</BackLink>
      <PageHeader
        title={placeWords(shift)}
        subtitle={`${when.day}, ${when.hours} ${when.zone}, ${when.length}`}
      />

      <RecordPage table="shifts" id={shift.id} searchParams={searchParams}>
        <PendingPushes table="shifts" pushes={pushes} zone={shift.zone} />

        {isComing &&
          findings.map(({ rule, severity, sentence }) => (
            <Notice key={rule} tone={severity === 'bar' ? 'danger' : 'warning'}>
              {sentence}
            </Notice>
          ))}

        {forbidden
          .filter(({ shiftId }) => shiftId === shift.id)
          .map(({ doctorId, sentence }) => (
            <Notice key={doctorId} tone="warning">{`${sentence} ${FORBIDDEN_TAKE_ADVICE}`}</Notice>
          ))}

        {isComing && shift.refused_to.length > 0 && (
          <Notice tone="neutral">
            {`When I Work refused this shift to ${joinNames(doctors, shift.refused_to)}, perhaps over a tag or a scheduling rule. It is off their list until that changes.`}
          </Notice>
        )}

        <Card>
          <DeskFacts
            shift={{ ...shift, isPending: isPending(shift, now) }}
            doctors={doctors}
            requester={requester}
            phones={{
              doctor: describePhone(doctor?.phone ?? null),
              hospital: describePhone(hospital?.phone ?? null),
            }}
          />
          {canWriteShifts(mode) && !shift.cancelled_at && (
            <ShiftCommands
              shift={shift}
              directory={{ regions, positions }}
              hospital={chosenHospital}
              command={command}
              edit={edit}
              findWarning={(change) => findWarning(shift.id, change)}
              staffing={
                !shift.clocked_in_at && (
                  <>
                    <StaffingButton kind="assign" shiftId={shift.id} />
                    {shift.is_published && isComing && <StaffingButton kind="cover" shiftId={shift.id} />}
                  </>
                )
              }
            />
          )}
        </Card>

        <PendingRequests shiftId={shift.id} />
      </RecordPage>
    </Staffing>
  );
}
