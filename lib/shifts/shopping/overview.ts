import type { Db } from '@/db/client';
import type { Freshness } from '@/lib/integration';
import type { Day } from '@/lib/time/days';
import { agoWords } from '@/lib/time/words';
import { describeLateTake, type LateTakeWords, listLateTakes } from '../takes/late';
import type { Verdict } from './judge-offers';
import { listDays, type Strip } from './list-days';
import type { Shopper } from './offers';

/** All that stands above the cards. */
export interface Overview extends Strip {
  readAt: number;
  home: string | null;
  lateTakes: LateTakeWords[];
  /** When the list was last checked, if that is too long ago. */
  staleSince?: string;
}

export interface OverviewSource {
  db: Db;
  freshness(): Promise<Freshness[]>;
}

/** `known` is from `judgeAllDays`. */
export async function readOverview(
  locum: OverviewSource,
  shopper: Shopper,
  today: Day,
  known?: Verdict[],
): Promise<Overview> {
  const { doctor, now } = shopper;

  const [strip, scans, late] = await Promise.all([
    listDays(locum.db, shopper, today, known),
    locum.freshness(),
    listLateTakes(locum.db, doctor.id, now),
  ]);
  const stale = scans.find(({ kind, isStale }) => kind === 'open' && isStale);

  return {
    ...strip,
    readAt: now.getTime(),
    home: doctor.home_name,
    lateTakes: late.map(describeLateTake),
    staleSince: stale && (stale.freshAt ? agoWords(stale.freshAt, now) : 'a while ago'),
  };
}
