'use client';

import { type ReactNode, useEffect } from 'react';
import { useReadAgain } from '@/components/shell/cache/read-again';
import { Notice } from '@/components/ui/notice';
import { countOf } from '@/lib/words';
import { resumeLocating } from './punches/locate-punch';
import { readKept } from './punches/phone-store';
import { onPunchAnswered, sendPunches } from './punches/send-punches';
import { useKept } from './punches/use-kept';

const RETRY_MS = 4000;

/** On every doctor's page, with or without the clock: sends what the phone is still holding, and says that it is. */
export function UnsentPunches({ personId }: { personId: number }): ReactNode {
  const { punches = [], answered = [] } = useKept(personId) ?? {};
  const hasAny = punches.length + answered.length > 0;

  useEffect(() => resumeLocating(personId), [personId]);

  // So that the schedule and its kept copy catch up, once the last punch is in.
  const readAgain = useReadAgain();
  useEffect(
    () =>
      onPunchAnswered(({ isAnswered }) => {
        if (!isAnswered && readKept(personId).punches.length === 0) readAgain();
      }),
    [personId, readAgain],
  );

  useEffect(() => {
    if (!hasAny) return;

    let isSending = false;
    async function send(): Promise<void> {
      if (isSending) return;

      isSending = true;
      await sendPunches(personId);
      isSending = false;
    }

    void send();
    const timer = setInterval(send, RETRY_MS);
    window.addEventListener('online', send);

    return () => {
      clearInterval(timer);
      window.removeEventListener('online', send);
    };
  }, [personId, hasAny]);

  const held = punches.filter((punch) => punch.isOffline).length;
  if (held === 0) return null;

  return (
    <Notice tone="warning">
      {`${countOf(held, 'punch is', 'punches are')} saved on this phone, and will be sent with the right time once you have a signal.`}
    </Notice>
  );
}
