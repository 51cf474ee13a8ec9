import type { ReactNode } from 'react';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { ActionBar } from '@/components/take/action-bar';
import { BookingWarnings } from '@/components/take/booking-warnings';
import type { ShiftDetails } from '@/lib/shifts/details';
import { termsOf } from '@/lib/shifts/shift';
import { type ConfirmAction, ConfirmButton } from './confirmations';
import { NoteField } from './note-field';

interface Props {
  shift: ShiftDetails;
  warnings?: string[];
  bid: ConfirmAction;
}

export function BidPanel({ shift, warnings, bid }: Props): ReactNode {
  return (
    <ActionBar>
      <p className="text-muted text-sm">The office chooses who works this shift.</p>
      <ConfirmButton
        label="Request shift"
        size="large"
        title="Request this shift?"
        action={bid}
        values={{ shift: shift.id, terms: termsOf(shift) }}
      >
        <ShiftSummary shift={shift} />
        <BookingWarnings warnings={warnings} />
        <NoteField readers="The office" />
        <p className="text-sm">If the office chooses you, the shift is yours. You can withdraw until then.</p>
      </ConfirmButton>
    </ActionBar>
  );
}
