import type { ReactNode } from 'react';
import { PhoneLink } from '@/components/people/phone-link';
import { StaffingButton } from '@/components/staffing/staffing-button';
import { Badge } from '@/components/ui/badge';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { TextLink } from '@/components/ui/text-link';
import type { DayShift } from '@/lib/office/day-shifts';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import { placeWords } from '@/lib/shifts/details';
import { expectedAt } from '@/lib/staffing/missing';
import { MINUTE } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import { DayRow } from './day-list';
import { soonWords } from './words';

export interface RowProps {
  shift: DayShift;
  now: Date;
  /** The desk's. Missing while shifts are read-only. */
  command?: FormAction;
}

/** A doctor who is expected, or should be there by now. */
export function BookedRow({
  shift,
  now,
  command,
  lateAfterMinutes,
}: RowProps & { lateAfterMinutes: number }): ReactNode {
  const { id, doctor, doctorPhone, starts_at, status } = shift;

  const lateBy = now.getTime() - expectedAt(shift).getTime();
  const isLate = lateBy >= lateAfterMinutes * MINUTE;
  const hasStarted = starts_at <= now;
  const isUnapproved = !hasStarted && (status === 'assigned' || status === 'in_review');

  return (
    <DayRow
      heading={
        <>
          <TextLink href={`/admin/shifts/${id}`}>{doctor}</TextLink>
          {isLate && <Badge tone="danger">{`${lengthWords(lateBy)} late`}</Badge>}
          {hasStarted && !isLate && (
            <Badge tone="warning">{lateBy < 0 ? 'On the way' : 'Not clocked in'}</Badge>
          )}
          {isUnapproved && (
            <Badge tone="warning">{shift.may_give_back ? 'Changed by the hospital' : 'Not approved'}</Badge>
          )}
          <PhoneLink phone={doctorPhone} name={doctor ?? ''} />
        </>
      }
      lines={[
        // Between the two phone numbers, so that a thumb does not hit the wrong one.
        soonWords(shift, now),
        <span key="hospital" className="flex flex-wrap items-center gap-x-2">
          {placeWords(shift)}
          {hasStarted && <PhoneLink phone={shift.hospitalPhone} name={placeWords(shift)} />}
        </span>,
      ]}
    >
      {command && isUnapproved && (
        <ActionButton action={command} values={{ command: 'approve', shift: writeShiftItem(shift) }}>
          Approve
        </ActionButton>
      )}
      {command && <StaffingButton kind="cover" shiftId={id} variant={isLate ? 'primary' : 'secondary'} />}
    </DayRow>
  );
}
