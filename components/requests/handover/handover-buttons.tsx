import { ArrowLeftRight, Forward } from 'lucide-react';
import type { ReactNode } from 'react';
import { ShiftSummary } from '@/components/shifts/shift-summary';
import { ButtonLink } from '@/components/ui/button';
import type { ShiftDetails } from '@/lib/shifts/details';
import { termsOf } from '@/lib/shifts/shift';
import { type ConfirmAction, ConfirmButton } from '../confirmations';
import { NoteField } from '../note-field';
import { type Colleague, OfferFields } from './offer-fields';

interface Props {
  shift: ShiftDetails;
  /** Those who could work it. Undefined if it is on offer already. */
  colleagues?: Colleague[];
  needsOffice: boolean;
  offer: ConfirmAction;
}

/** The two ways to pass one's own shift to a colleague. */
export function HandoverButtons({ shift, colleagues, needsOffice, offer }: Props): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      {colleagues && (
        <ConfirmButton
          label={
            <>
              <Forward aria-hidden />
              Offer shift
            </>
          }
          variant="secondary"
          className="flex-1 whitespace-nowrap"
          title="Offer this shift?"
          action={offer}
          values={{ shift: shift.id, terms: termsOf(shift) }}
        >
          <ShiftSummary shift={shift} />
          <OfferFields colleagues={colleagues.map(({ id, name }) => ({ id, name }))} />
          <NoteField readers="Your colleagues and the office" />
          <p className="text-sm">
            {`It stays yours until a colleague takes it${needsOffice ? ' and the office approves' : ''}.`}
          </p>
        </ConfirmButton>
      )}
      <ButtonLink href={`/shifts/${shift.id}/swap`} variant="secondary" className="flex-1 whitespace-nowrap">
        <ArrowLeftRight aria-hidden />
        Swap shift
      </ButtonLink>
    </div>
  );
}
