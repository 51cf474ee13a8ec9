import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/field';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { LONGEST_NOTE } from '@/lib/doctor-requests/refusals';
import { DecisionForm } from './decisions';

export const BULK_FORM = 'bulk';

/** Answers the rows that are ticked in its section. It shows only while some are. */
export function BulkDecision(): ReactNode {
  return (
    <DecisionForm
      id={BULK_FORM}
      className="above-tab-bar sticky z-20 hidden flex-wrap items-center gap-x-4 gap-y-2 rounded-card border border-accent bg-surface p-3 shadow-lg group-has-[[name=request]:checked]/section:flex"
    >
      <div className="min-w-64 flex-1">
        <TextArea
          label="Note for the ticked requests (optional)"
          hint="Each doctor reads it. For an offer or a swap, both do."
          name="note"
          rows={1}
          maxLength={LONGEST_NOTE}
        />
      </div>
      <div className="flex gap-2">
        <SubmitButton name="verdict" value="approve">
          Approve ticked
        </SubmitButton>
        <SubmitButton name="verdict" value="decline" variant="danger">
          Decline ticked
        </SubmitButton>
      </div>
    </DecisionForm>
  );
}
