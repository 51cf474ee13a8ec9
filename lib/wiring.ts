import type { Db } from '@/db/client';
import type { Origin } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { OutsideHistory } from '@/lib/audit/kinds';
import { mirrorHistory } from '@/lib/audit/mirror-history';
import { getMode, isSystemOfRecord, type Mode, pushesChanges } from '@/lib/company/mode';
import { NOTHING_TO_CHECK, type RequestContext } from '@/lib/doctor-requests/answer/context';
import { type Freshness, type Integration, NO_INTEGRATION } from '@/lib/integration';
import { createMailer, type Mailer } from '@/lib/mail/mailer';
import { withOfficeContact } from '@/lib/mail/with-office-contact';
import { noticeCouriers } from '@/lib/notices/couriers';
import type { Couriers } from '@/lib/outbox/deliver';
import type { Settings } from '@/lib/settings/settings';
import { ownRoster } from '@/lib/shifts/takes/own-roster';
import type { TakeContext } from '@/lib/shifts/takes/roster';
import { createWebPushClient, type WebPushClient } from '@/lib/web-push/client';
import type { Lanes } from '@/lib/wheniwork/api/lanes';
import { createWiwPlugIn, type WiwAccess } from '@/lib/wheniwork/plug-in';

/** A running Locum: what routes, jobs and commands are given to work with. */
export type Locum = CoreLocum & WiwAccess;

export function wire(settings: Settings, db: Db, lanes?: Lanes): Locum {
  const { integration, ...access } = createWiwPlugIn(settings, db, lanes);

  return { ...wireCore(settings, db, integration), ...access };
}

export interface CoreLocum {
  settings: Settings;
  db: Db;
  /** Missing when SMTP_URL is not set. */
  mailer?: Mailer;
  webPush: WebPushClient;
  integration: Integration;
  /** Until an admin has chosen one. */
  defaultMode: Mode;
  mode(): Promise<Mode>;
  acting(): Promise<Acting>;
  /** Empty when nothing is being scanned. */
  freshness(): Promise<Freshness[]>;
  history: OutsideHistory;
  takeContext(): Promise<TakeContext>;
  /** @deprecated Use `takeContext`. */
  takeDesk(): Promise<TakeContext>;
  requestContext(origin: Origin): Promise<RequestContext>;
  couriers(): Promise<Couriers>;
}

function wireCore(settings: Settings, db: Db, integration: Integration = NO_INTEGRATION): CoreLocum {
  const defaultMode = integration.isConfigured ? 'mirror' : 'standalone';
  const mode = (): Promise<Mode> => getMode(db, defaultMode);

  const mailer = settings.mail && withOfficeContact(createMailer(settings.mail), db);
  const webPush = createWebPushClient(settings);

  async function takeContext(): Promise<TakeContext> {
    const current = await mode();

    return { db, mode: current, roster: isSystemOfRecord(current) ? ownRoster : integration.roster };
  }

  return {
    settings,
    db,
    mailer,
    webPush,
    integration,
    defaultMode,
    mode,
    acting: async () => ({ mode: await mode(), now: new Date() }),
    freshness: () => integration.listFreshness(),
    history: mirrorHistory,

    couriers: async () => ({
      ...noticeCouriers({ db, mailer, webPush, appUrl: settings.appUrl, authSecret: settings.authSecret }),
      push: pushesChanges(await mode()) ? integration.pushCourier : undefined,
    }),

    async requestContext(origin) {
      const current = await mode();

      return {
        db,
        mode: current,
        live: isSystemOfRecord(current) ? NOTHING_TO_CHECK : integration.liveCheck,
        origin,
      };
    },

    takeContext,
    takeDesk: takeContext,
  };
}
