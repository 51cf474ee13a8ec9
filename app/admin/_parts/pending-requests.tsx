import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { Decisions } from '@/components/inbox/decisions';
import { RequestList } from '@/components/inbox/request-list';
import { TextLink } from '@/components/ui/text-link';
import { type InboxQuery, loadInbox } from '@/lib/doctor-requests/views/inbox';
import { withQuery } from '@/lib/requests/with-query';
import { decide } from '../requests/actions';

const MOST_SHOWN = 10;

/** The inbox's rows about one shift or one doctor. */
export async function PendingRequests(query: Pick<InboxQuery, 'shiftId' | 'doctorId'>): Promise<ReactNode> {
  const acting = await pageSetting();
  const { rows, page } = await loadInbox(locum().db, acting, { ...query, pageSize: MOST_SHOWN });

  return (
    <Decisions action={decide}>
      {rows.length > 0 && (
        <section className="flex flex-col gap-2">
          <h2 className="font-semibold">Pending requests</h2>
          <RequestList label="Pending requests" rows={rows} now={acting.now} shownShiftId={query.shiftId} />
          {page.total > page.size && (
            <TextLink
              href={withQuery('/admin/requests', { shift: query.shiftId, doctor: query.doctorId })}
              className="text-sm"
            >
              {`See all ${page.total} in Requests`}
            </TextLink>
          )}
        </section>
      )}
    </Decisions>
  );
}
