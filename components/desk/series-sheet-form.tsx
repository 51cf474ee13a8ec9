'use client';

import { useRouter } from 'next/navigation';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Chip, ChipGroup } from '@/components/ui/choice';
import type { Reply } from '@/components/ui/forms/action-form';
import { type Outcome, OutcomeNotice } from '@/components/ui/forms/reply-notice';
import { Sheet } from '@/components/ui/sheets/sheet';
import { SheetForm } from '@/components/ui/sheets/sheet-form';

/** A sheet for a shift of a series. It can reach the following shifts too, and then shows what came of each. */
export function SeriesSheetForm({ action, children, ...props }: ComponentProps<typeof SheetForm>): ReactNode {
  const router = useRouter();
  const [report, setReport] = useState<Outcome>();

  async function send(form: FormData): Promise<Reply> {
    const reply = await action(form);
    if (reply && 'done' in reply && reply.table) setReport(reply);

    return reply;
  }

  // Not sooner, since this button may be gone from the new page, and the report with it.
  function showNewPage(): void {
    setReport(undefined);
    router.refresh();
  }

  return (
    <>
      <SheetForm action={send} {...props}>
        <ChipGroup label="It is one of a series. Apply to">
          <Chip type="radio" name="scope" value="one" label="This shift" defaultChecked />
          <Chip type="radio" name="scope" value="following" label="This and the following" />
        </ChipGroup>
        {children}
      </SheetForm>

      <Sheet title="Results" isOpen={report !== undefined} onClose={showNewPage}>
        {report && <OutcomeNotice reply={report} />}
        <Button size="large" onClick={showNewPage}>
          OK
        </Button>
      </Sheet>
    </>
  );
}
