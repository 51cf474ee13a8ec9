import { type ReactNode, startTransition, useEffect } from 'react';
import { isFromOtherBuild, reloadForUpgrade } from '@/components/ui/forms/upgrade';
import { Notice } from '@/components/ui/notice';
import { Spinner } from '@/components/ui/spinner';
import type { TakeRefusal } from '@/lib/shifts/takes/refusals';

const PAUSE_MS = 1500;

interface Props {
  shiftId: number;
  check(shiftId: string): Promise<{ refusal?: TakeRefusal }>;
  onRefused(refusal: TakeRefusal): void;
}

/** Keeps asking until the outcome is known. The answer that brings it also refreshes the page. */
export function Confirming({ shiftId, check, onRefused }: Props): ReactNode {
  useEffect(() => {
    let isAsking = false;

    async function ask(): Promise<void> {
      isAsking = true;
      const reply = await check(String(shiftId)).catch((error) => {
        if (isFromOtherBuild(error)) void reloadForUpgrade('poll');
      });
      isAsking = false;

      if (reply?.refusal) onRefused(reply.refusal);
    }

    const timer = setInterval(() => isAsking || startTransition(ask), PAUSE_MS);
    return () => clearInterval(timer);
  }, [shiftId, check, onRefused]);

  return (
    <Notice icon={<Spinner />}>
      <p className="font-semibold">Confirming with When I Work</p>
      <p>Its answer is slow to come. We will keep asking, even if you leave this page.</p>
    </Notice>
  );
}
