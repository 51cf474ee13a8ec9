import type { ReactNode } from 'react';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { zoneWords } from '@/components/ui/zone-words';
import type { Company } from '@/lib/company/company';
import type { OwnRequest } from '@/lib/doctor-requests/views/own-request';
import { type ConfirmAction, ConfirmButton } from '../confirmations';
import { ShiftLines } from '../shift-lines';
import { TimeOffFields } from '../time-off/time-off-fields';

export interface Answering {
  company: Company;
  actions: { accept: ConfirmAction; turnDown: FormAction; withdraw: FormAction; saveTimeOff?: ConfirmAction };
}

const SHARED_ROW = 'flex-1 sm:min-w-36 sm:flex-none';

/** What its doctor can do about a request. */
export function RequestButtons({
  request,
  company,
  actions,
}: Answering & { request: OwnRequest }): ReactNode {
  const { id, kind, can, terms, timeOff, note, hasAccepted } = request;
  if (!Object.values(can).includes(true)) return null;

  return (
    <div className="flex flex-wrap items-start gap-2 sm:justify-end">
      {can.turnDown && (
        <PlainAnswer action={actions.turnDown} id={id} label={hasAccepted ? 'Take back my yes' : 'Decline'} />
      )}
      {can.withdraw && <PlainAnswer action={actions.withdraw} id={id} label="Withdraw" />}

      {can.accept && (
        <ConfirmButton
          label="Accept"
          className={SHARED_ROW}
          title={kind === 'swap' ? 'Accept this swap?' : 'Take this shift?'}
          action={actions.accept}
          values={{ request: id, terms }}
        >
          <ShiftLines gives={request.gives} gets={request.gets} />
          <p className="text-muted text-sm">
            {company.approves_handovers
              ? 'Nothing changes until the office approves.'
              : 'Your schedule changes at once, unless the office chooses who works the shift.'}
          </p>
        </ConfirmButton>
      )}

      {can.revise && timeOff && actions.saveTimeOff && (
        <ConfirmButton
          label="Edit"
          variant="secondary"
          className={SHARED_ROW}
          title="Edit time off"
          submit="Save changes"
          action={actions.saveTimeOff}
          values={{ request: id }}
        >
          <TimeOffFields
            asked={{ ...timeOff, note }}
            types={company.time_off_types}
            zone={timeOff.zone}
            zoneName={zoneWords(timeOff.zone)}
          />
        </ConfirmButton>
      )}
    </div>
  );
}

function PlainAnswer({ action, id, label }: { action: FormAction; id: number; label: string }): ReactNode {
  // The padding of a button beside it counts towards that one's share of the row, hence the basis.
  return (
    <ActionForm
      action={action}
      values={{ request: id }}
      className={`flex basis-8 flex-col gap-2 sm:basis-auto ${SHARED_ROW}`}
    >
      <SubmitButton variant="secondary">{label}</SubmitButton>
    </ActionForm>
  );
}
