'use client';

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from '@/components/ui/button';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { Sheet } from '@/components/ui/sheets/sheet';
import type { GridFilters } from '@/lib/shifts/grid/filters';
import { WeekLabel } from './week-label';

interface Props {
  /** "Dec 7 to 13" */
  week: string;
  filters: GridFilters;
  hasDrafts: boolean;
  action: FormAction;
}

/** Its sheet opens on the preview, and stays open for the result. */
export function PublishWeekButton({ week, filters, hasDrafts, action }: Props): ReactNode {
  const [stage, setStage] = useState<'closed' | 'open' | 'done'>('closed');
  const preview = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (stage === 'open') preview.current?.click();
  }, [stage]);

  return (
    <>
      <Button variant={hasDrafts ? 'primary' : 'secondary'} size="small" onClick={() => setStage('open')}>
        <WeekLabel verb="Publish" />
      </Button>

      <Sheet title={`Publish ${week}`} isOpen={stage !== 'closed'} onClose={() => setStage('closed')}>
        <ActionForm
          action={action}
          values={{ ...filters }}
          onDone={() => setStage((present) => (present === 'open' ? 'done' : present))}
        >
          <p className="text-muted text-sm">
            Each doctor gets one notice of all their shifts. Open shifts go on offer.
          </p>
          {stage !== 'done' && (
            <SubmitButton ref={preview} variant="secondary" className="has-[~[data-question]]:hidden">
              Preview
            </SubmitButton>
          )}
        </ActionForm>
      </Sheet>
    </>
  );
}
