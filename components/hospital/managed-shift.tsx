import type { ReactNode } from 'react';
import { EditShiftForm } from '@/components/desk/edit-shift-form';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { StatusBadge } from '@/components/shifts/status-badge';
import { Badge } from '@/components/ui/badge';
import { DateBlock } from '@/components/ui/date-block';
import { Input } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Named } from '@/lib/company/choices';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import type { DeskShift } from '@/lib/shifts/desk/list';
import { whenWords } from '@/lib/shifts/details';
import { dayParts } from '@/lib/time/days';
import { countOf } from '@/lib/words';

const BEING_REARRANGED =
  'Cover for this shift is being rearranged, and a change may undo that. Check with the office first.';

interface Props {
  shift: DeskShift;
  showsHospital: boolean;
  positions: Named[];
  /** A change may undo something that its doctor has asked for. The hospital is not told what. */
  isUnsettled: boolean;
  /** Missing when it can no longer be changed. */
  actions?: Record<'edit' | 'cancel', FormAction>;
}

export function ManagedShift({ shift, showsHospital, positions, isUnsettled, actions }: Props): ReactNode {
  const warning = [isUnsettled && BEING_REARRANGED, consequenceWords(shift)].filter(Boolean).join(' ');
  const { day, hours } = whenWords(shift);

  return (
    <li className="flex flex-wrap items-center gap-3 p-3">
      <DateBlock {...dayParts(shift.starts_on)} />

      <div className="wrap-anywhere flex min-w-48 flex-1 flex-col items-start gap-0.5 text-sm">
        <p className="font-medium text-base">{`${day}, ${hours}`}</p>
        <p className="text-muted">
          {[showsHospital && shift.hospital, shift.position, coverWords(shift)].filter(Boolean).join(' · ')}
        </p>
        {shift.status === 'new' && shift.requested_by ? (
          <Badge tone="warning">Requested</Badge>
        ) : (
          <StatusBadge status={shift.status} />
        )}
      </div>

      {actions && (
        <div className="ml-15 flex min-w-0 flex-wrap gap-2">
          <EditShiftForm shift={shift} positions={positions} action={actions.edit} warning={warning} />
          <SheetForm
            label="Cancel shift"
            size="small"
            title="Cancel this shift?"
            submit="Cancel it"
            isDangerous
            action={actions.cancel}
            values={{ shift: writeShiftItem(shift) }}
          >
            <ShiftSummary shift={shift} />
            {shift.doctor && (
              <Notice tone="warning">{`${shift.doctor} is booked on it, and is told not to come.`}</Notice>
            )}
            <Input label="Reason (optional)" name="reason" maxLength={500} />
          </SheetForm>
        </div>
      )}
    </li>
  );
}

function coverWords({ doctor, status, places }: DeskShift): string | undefined {
  if (doctor) return `Covered by ${doctor}`;
  if (status === 'new') return `${countOf(places, 'opening')}, with the office`;

  return status === 'open' ? `${countOf(places, 'opening')} to fill` : undefined;
}

function consequenceWords({ doctor, is_published }: DeskShift): string | undefined {
  if (!is_published) return undefined;

  const ofDoctor = `New times or a new position need its approval again, and ${doctor} may then give the shift back.`;

  return ['The office is told of any change.', doctor && ofDoctor, 'More openings go to it as a new request.']
    .filter(Boolean)
    .join(' ');
}
