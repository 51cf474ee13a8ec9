import type { Day } from '@/lib/time/days';
import { loadPage } from './find-page';
import { judgeAllDays, keepChosenDays } from './judge-offers';
import { describeEdition, describePage, FIRST_PAGE_SIZE, type OfferPage } from './list-offers';
import type { Shopper } from './offers';
import { type Overview, type OverviewSource, readOverview } from './overview';

export interface FirstScreen {
  firstPage: OfferPage;
  overview: Overview;
}

/** What `listOffers` and `readOverview` give, for about the price of one, since they share the rules' verdicts. */
export async function readFirstScreen(
  locum: OverviewSource,
  shopper: Shopper,
  today: Day,
): Promise<FirstScreen> {
  const { db } = locum;

  const { verdicts, check } = await judgeAllDays(db, shopper);
  const chosen = { verdicts: keepChosenDays(verdicts, shopper), check };

  const [page, overview] = await Promise.all([
    loadPage(db, shopper, chosen, FIRST_PAGE_SIZE).then((loaded) => describePage(db, shopper, loaded)),
    readOverview(locum, shopper, today, verdicts),
  ]);

  return {
    firstPage: { ...page, ownIds: overview.ownIds, edition: describeEdition(shopper, today) },
    overview,
  };
}
