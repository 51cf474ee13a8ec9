import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/field';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { LONGEST_NOTE } from '@/lib/doctor-requests/refusals';
import type { InboxRow } from '@/lib/doctor-requests/views/inbox';

/** The buttons of a row's form. The note is a text area, so that Enter in it approves nothing. */
export function RequestAnswer({ row }: { row: InboxRow }): ReactNode {
  const { request, doctor, colleague, waitsFor } = row;
  if (waitsFor === 'elsewhere')
    return <p className="text-muted @3xl:-mt-7.5">Decide or withdraw it in When I Work.</p>;

  const readers =
    colleague && request.accepted_at ? `Both ${doctor.name} and ${colleague.name}` : doctor.name;

  return (
    <div className="flex min-w-0 flex-col gap-1.5 @3xl:-mt-8">
      <div className="flex flex-wrap gap-2">
        {waitsFor === 'office' && (
          <SubmitButton size="small" name="verdict" value="approve">
            Approve
          </SubmitButton>
        )}
        <SubmitButton size="small" variant="secondary" name="verdict" value="decline">
          Decline
        </SubmitButton>
        <SubmitButton size="small" variant="quiet" name="verdict" value="withdraw">
          Withdraw
        </SubmitButton>
      </div>

      <details>
        <summary className="w-fit py-1 text-muted text-xs pointer-coarse:py-3.5">Add a note</summary>
        <TextArea label="Note" hint={`${readers} will read it.`} name="note" maxLength={LONGEST_NOTE} />
      </details>
    </div>
  );
}
