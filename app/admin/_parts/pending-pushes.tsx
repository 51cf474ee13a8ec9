import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { PushNotice } from '@/components/sync/push-notice';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { compareVersions } from '@/lib/audit/compare';
import type { SubjectTable } from '@/lib/audit/kinds';
import type { Message } from '@/lib/outbox/message';
import { discard, overrule, retry } from '../sync/actions';

interface Props {
  table: SubjectTable;
  pushes: { message: Message; now: object }[];
  zone: string;
}

/** A record's changes that When I Work does not have yet, and the choice to be made where the two disagree. */
export async function PendingPushes({ table, pushes, zone }: Props): Promise<ReactNode> {
  const notices = pushes.map(async ({ message, now }) => {
    const theirs = Object(message.conflict);
    const ours = Object.fromEntries(Object.entries(now).filter(([name]) => name in theirs));
    const conflict = await compareVersions(locum().db, table, theirs, ours, zone);

    return (
      <PushNotice
        key={message.id}
        message={message}
        conflict={conflict}
        actions={{ retry, discard, overrule }}
      />
    );
  });

  return (
    <>
      {pushes.length > 0 && <AutoRefresh seconds={2} />}
      {await Promise.all(notices)}
    </>
  );
}
