import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { Feed } from '@/lib/calendar/feeds';
import { agoWords } from '@/lib/time/words';

/** Calendars lag by hours and do not say so. This does. */
export function FetchStatus({ feed, etag }: { feed: Feed; etag?: string }): ReactNode {
  if (!feed.fetched_at) return <Notice tone="neutral">No calendar has fetched your shifts yet.</Notice>;

  const fetched = `${feed.fetched_by ?? 'Your calendar'} last fetched your shifts ${agoWords(feed.fetched_at, new Date())}.`;

  if (feed.fetched_etag === etag) {
    return (
      <Notice tone="good">
        <b className="block font-semibold">Up to date</b>
        {`${fetched} Nothing has changed since.`}
      </Notice>
    );
  }

  return (
    <Notice tone="warning">
      <b className="block font-semibold">Your calendar is behind</b>
      {`${fetched} Your schedule has changed since, so go by this app until it fetches again.`}
    </Notice>
  );
}
