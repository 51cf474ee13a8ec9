import type { ReactNode } from 'react';
import { StaffingButton } from '@/components/staffing/staffing-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { ActionButton } from '@/components/ui/forms/action-button';
import { TextLink } from '@/components/ui/text-link';
import type { DayShift } from '@/lib/office/day-shifts';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import { placeWords } from '@/lib/shifts/details';
import { agoWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';
import type { RowProps } from './booked-row';
import { DayRow } from './day-list';
import { soonWords } from './words';

/** A shift that nobody is coming to yet, with the next thing to do about it in front. */
export function UnfilledRow({ shift, now, command }: RowProps): ReactNode {
  const { id, is_published, places, bids } = shift;

  return (
    <DayRow
      heading={
        <>
          <TextLink href={`/admin/shifts/${id}`}>{placeWords(shift)}</TextLink>
          {shift.starts_at <= now && <Badge tone="danger">Has started</Badge>}
          {shift.isParked && <Badge tone="danger">Not sent to When I Work</Badge>}
          {!is_published && <Badge>{shift.requested_by ? "Hospital's request" : 'Draft'}</Badge>}
        </>
      }
      lines={[
        soonWords(shift, now),
        [shift.position, places > 1 && countOf(places, 'opening')].filter(Boolean).join(' · '),
        progressWords(shift, now),
      ]}
    >
      {command && !is_published && (
        <ActionButton
          variant="primary"
          action={command}
          values={{ command: 'publish', shift: writeShiftItem(shift) }}
        >
          Publish
        </ActionButton>
      )}
      {bids > 0 && (
        <ButtonLink href={`/admin/shifts/${id}`} prefetch={false} size="small">
          {`See ${countOf(bids, 'request')}`}
        </ButtonLink>
      )}
      {command && is_published && (
        <StaffingButton
          kind="cover"
          shiftId={id}
          variant={bids > 0 || shift.cover_asked_ids.length > 0 ? 'secondary' : 'primary'}
        />
      )}
      {command && <StaffingButton kind="assign" shiftId={id} />}
    </DayRow>
  );
}

function progressWords({ doctor, cover_asked_at, cover_asked_ids }: DayShift, now: Date): string | undefined {
  if (doctor) return `For ${doctor}, who has not been told`;
  if (!cover_asked_at) return undefined;

  return cover_asked_ids.length > 0
    ? `Asked ${countOf(cover_asked_ids.length, 'doctor')} ${agoWords(cover_asked_at, now)}`
    : 'Needs cover, and nobody has been asked since it last reopened or changed';
}
