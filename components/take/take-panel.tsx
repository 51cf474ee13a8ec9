'use client';

import { type ReactNode, useState } from 'react';
import { useTakePressed } from '@/components/shifts/shift-outlet';
import { LostNotice } from '@/components/shifts/standing-parts';
import { Button, ButtonLink } from '@/components/ui/button';
import { ActionForm, type Reply } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { Notice } from '@/components/ui/notice';
import { Sheet } from '@/components/ui/sheets/sheet';
import { SheetFooter } from '@/components/ui/sheets/sheet-footer';
import type { Standing } from '@/lib/shifts/shopping/view-shift';
import { TAKE_REFUSALS, type TakeRefusal } from '@/lib/shifts/takes/refusals';
import { ActionBar } from './action-bar';
import { Confirming } from './confirming';

/** A take that succeeds leads to the doctor's own shift instead of replying. */
export interface TakeReply {
  refusal?: TakeRefusal;
}

interface Props {
  shiftId: number;
  terms: string;
  standing: Standing;
  take(form: FormData): Promise<TakeReply>;
  check(shiftId: string): Promise<TakeReply>;
  /** The summary that the doctor confirms. */
  children: ReactNode;
}

const UNSURE =
  'No answer came, so we cannot say yet whether the shift is yours. Confirm again to find out: it is safe to repeat.';

export function TakePanel({ shiftId, terms, standing, take, check, children }: Props): ReactNode {
  // The page updates live, so a confirmation is tied to the terms that were on the screen when it was opened.
  const [askedTerms, setAskedTerms] = useState(useTakePressed(terms) ? terms : undefined);
  const [refusal, setRefusal] = useState<TakeRefusal>();

  async function confirm(form: FormData): Promise<Reply> {
    setRefusal(undefined);
    setRefusal((await take(form)).refusal);

    return undefined;
  }

  return (
    <ActionBar warnings={standing.is === 'open' ? standing.warnings : undefined}>
      {standing.is === 'confirming' && <Confirming shiftId={shiftId} check={check} onRefused={setRefusal} />}

      {standing.is === 'lost' && <LostNotice />}

      {standing.is === 'on_hold' && (
        <>
          <Notice tone="warning">
            You took this shift, but the office has put it on hold. You are not expected there unless it comes
            back on your schedule.
          </Notice>
          <ButtonLink href="/shifts" variant="secondary" size="large">
            See other shifts
          </ButtonLink>
        </>
      )}

      {standing.is === 'barred' && (
        <>
          <Notice tone={refusal ? 'danger' : 'warning'}>
            {standing.clash ?? TAKE_REFUSALS[standing.because]}
          </Notice>
          <ButtonLink href="/shifts" variant="secondary" size="large">
            See other shifts
          </ButtonLink>
        </>
      )}

      {standing.is === 'open' && (
        <>
          {refusal && <Notice tone="danger">{TAKE_REFUSALS[refusal]}</Notice>}
          <Button size="large" onClick={() => setAskedTerms(terms)}>
            Take shift
          </Button>
        </>
      )}

      <Sheet
        title="Take this shift?"
        isOpen={askedTerms !== undefined && standing.is === 'open'}
        onClose={() => setAskedTerms(undefined)}
      >
        {children}
        <ActionForm
          action={confirm}
          values={{ shift: shiftId, terms: askedTerms }}
          lost={UNSURE}
          className="contents"
          onDone={() => setAskedTerms(undefined)}
        >
          <SheetFooter>
            <SubmitButton size="large">Confirm</SubmitButton>
          </SheetFooter>
        </ActionForm>
      </Sheet>
    </ActionBar>
  );
}
