import type { ReactNode } from 'react';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { ActionBar } from '@/components/take/action-bar';
import { BookingWarnings } from '@/components/take/booking-warnings';
import { Card } from '@/components/ui/card';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { ListedOffer } from '@/lib/doctor-requests/views/listed-offers';
import type { ShiftDetails } from '@/lib/shifts/details';
import { termsOf } from '@/lib/shifts/shift';
import { type ConfirmAction, ConfirmButton } from '../confirmations';
import { Note } from '../list/request-parts';

interface Props {
  shift: ShiftDetails;
  offer: ListedOffer;
  warnings?: string[];
  needsOffice: boolean;
  accept: ConfirmAction;
  /** Only an offer to them by name waits for their no. */
  turnDown?: FormAction;
}

/** A colleague's shift, which this doctor may take. */
export function OfferedPanel({ shift, offer, warnings, needsOffice, accept, turnDown }: Props): ReactNode {
  const { requestId, colleague, note } = offer;

  return (
    <>
      <Card>
        <h2 className="wrap-anywhere font-semibold">{`${colleague} is offering this shift${turnDown ? ' to you' : ''}`}</h2>
        <Note by="Their note">{note}</Note>
      </Card>

      <ActionBar>
        <ConfirmButton
          label="Take shift"
          size="large"
          title="Take this shift?"
          action={accept}
          values={{ request: requestId, terms: termsOf(shift) }}
        >
          <ShiftSummary shift={shift} />
          <BookingWarnings warnings={warnings} />
          <p className="text-muted text-sm">
            {needsOffice
              ? `It stays with ${colleague} until the office approves.`
              : 'It becomes yours at once.'}
          </p>
        </ConfirmButton>

        {turnDown && (
          <ActionForm action={turnDown} values={{ request: requestId }} className="-my-1 flex flex-col gap-2">
            <SubmitButton variant="quiet">Decline</SubmitButton>
          </ActionForm>
        )}
      </ActionBar>
    </>
  );
}
