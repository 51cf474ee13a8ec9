import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { getMode, isSystemOfRecord } from '@/lib/company/mode';
import { CANNOT_CHECK } from '@/lib/doctor-requests/answer/context';
import type { Freshness, Integration } from '@/lib/integration';
import type { Settings } from '@/lib/settings/settings';
import { absentRoster } from '@/lib/shifts/takes/roster';
import { createClient } from './api/client';
import type { Lanes } from './api/lanes';
import type { Connection } from './connection';
import { wiwLiveCheck } from './live-check';
import { wiwCourier } from './push/courier';
import { discardAndWithdraw } from './push/discard';
import { findTimesReadAt, listFreshness } from './scans/freshness';
import { listHolds } from './scans/holds';
import { findImportEnd } from './scans/runs';
import { closeDeadRuns } from './scans/turn';
import { alertIfStale, requestOverdueScans } from './scans/watch';
import { listSwapWarnings } from './swaps';
import { wiwRoster } from './takes/roster';

/** Members of `Locum` for When I Work's own pages, commands and jobs. Core code uses `integration` instead. */
export interface WiwAccess {
  /** Missing when the WIW_* settings are. */
  wiw?: Connection;
  /** Missing too when the mode is standalone. */
  wiwInUse(): Promise<Connection | undefined>;
}

export interface WiwPlugIn extends WiwAccess {
  integration: Integration;
}

export function createWiwPlugIn(settings: Settings, db: Db, lanes?: Lanes): WiwPlugIn {
  const wiw = settings.wiw && { db, settings: settings.wiw, client: createClient(db, settings.wiw, lanes) };

  async function wiwInUse(): Promise<Connection | undefined> {
    return wiw && !isSystemOfRecord(await getMode(db, 'mirror')) ? wiw : undefined;
  }

  async function listScans(): Promise<Freshness[]> {
    return (await wiwInUse()) ? listFreshness(db, settings.intervals, new Date()) : [];
  }

  async function checkScans(): Promise<boolean> {
    if (wiw) await transact(db, HOUSEKEEPING, closeDeadRuns);

    const scans = await listScans();
    await requestOverdueScans(db, scans);

    return alertIfStale(db, scans, new Date());
  }

  return {
    wiw,
    wiwInUse,
    integration: {
      isConfigured: wiw !== undefined,
      transitionPath: '/admin/transition',
      roster: wiw ? wiwRoster(wiw) : absentRoster,
      liveCheck: wiw ? wiwLiveCheck(wiw) : CANNOT_CHECK,
      pushCourier: wiw && wiwCourier(wiw),
      discardMessage: discardAndWithdraw,
      listEditWarnings: async (shiftIds) => ((await wiwInUse()) ? listSwapWarnings(db, shiftIds) : new Map()),
      listFreshness: listScans,
      findClockInsKnownUntil: async (now) => ((await wiwInUse()) ? findTimesReadAt(db) : now),
      countHeldDeletions: async () => (await listHolds(db)).length,
      findImportEnd: () => findImportEnd(db),
      checkScans,
    },
  };
}
