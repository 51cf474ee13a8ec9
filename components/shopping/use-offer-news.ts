import { useEventStream } from '@/components/shell/cache/use-event-stream';
import { ANYTHING_MAY_HAVE_CHANGED, type OfferNews } from '@/lib/shifts/shopping/offer-news';

/** Listens for changes to open shifts while the page is in view. */
export function useOfferNews(onNews: (news: OfferNews) => void): void {
  useEventStream('/api/shifts/stream', (data) => onNews(data ? JSON.parse(data) : ANYTHING_MAY_HAVE_CHANGED));
}
