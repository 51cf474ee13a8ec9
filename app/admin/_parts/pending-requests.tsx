import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { Decisions } from '@/components/inbox/decisions';
import { RequestList } from '@/components/inbox/request-list';
import { type InboxQuery, loadInbox } from '@/lib/doctor-requests/views/inbox';
import { decide } from '../requests/actions';

/** The inbox's rows about one shift or one doctor. */
export async function PendingRequests(query: Pick<InboxQuery, 'shiftId' | 'doctorId'>): Promise<ReactNode> {
  const acting = await pageSetting();
  const { rows, total } = await loadInbox(locum().db, acting, query);

  return (
    <Decisions action={decide}>
      {rows.length > 0 && (
        <section className="flex flex-col gap-2">
          <h2 className="font-semibold">Pending requests</h2>
          <RequestList label="Pending requests" rows={rows} now={acting.now} shownShiftId={query.shiftId} />
          {total > rows.length && <p className="text-muted text-sm">{`And ${total - rows.length} more.`}</p>}
        </section>
      )}
    </Decisions>
  );
}
