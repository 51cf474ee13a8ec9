import type { ReactNode } from 'react';
import { StaffingButton } from '@/components/staffing/staffing-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { TextLink } from '@/components/ui/text-link';
import { credentialWords, validityDayWords } from '@/lib/credentials/credential';
import { daysLeftWords, type Expiring } from '@/lib/credentials/expiring';
import type { UncoveredShift } from '@/lib/credentials/uncovered';
import type { Paged } from '@/lib/paging';
import { placeWords } from '@/lib/shifts/details';
import { DayList, DayRow, type DayView } from './day-list';
import { soonWords } from './words';

interface Props {
  uncovered: Paged<UncoveredShift>;
  expiring: Paged<Expiring>;
  view: DayView;
  now: Date;
  canWrite: boolean;
}

/** Each list shows only while it has something in it. */
export function LicenseBoard({ uncovered, expiring, view, now, canWrite }: Props): ReactNode {
  return (
    <>
      <DayList
        title="Booked, but may not work it"
        name="uncovered"
        items={uncovered}
        view={view}
        tone="danger"
      >
        {({ shift, sentence }) => (
          <DayRow
            key={shift.id}
            heading={<TextLink href={`/admin/people/${shift.doctor_id}`}>{shift.doctor}</TextLink>}
            lines={[placeWords(shift), soonWords(shift, now), sentence]}
          >
            {canWrite && !shift.clocked_in_at && <StaffingButton kind="cover" shiftId={shift.id} />}
          </DayRow>
        )}
      </DayList>

      <DayList title="Licenses running out" name="expiring" items={expiring} view={view} tone="warning">
        {(credential) => (
          <DayRow
            key={credential.id}
            heading={
              <>
                <span className="font-medium">{credential.doctor}</span>
                <Badge
                  tone={credential.daysLeft <= 7 ? 'danger' : 'warning'}
                >{`Ends ${daysLeftWords(credential.daysLeft)}`}</Badge>
              </>
            }
            lines={[`${credentialWords(credential)}, through ${validityDayWords(credential.valid_through)}`]}
          >
            <ButtonLink
              href={`/admin/people/${credential.doctor_id}`}
              prefetch={false}
              variant="secondary"
              size="small"
            >
              Enter the renewal
            </ButtonLink>
          </DayRow>
        )}
      </DayList>
    </>
  );
}
