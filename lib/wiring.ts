// The one core file that names When I Work. It hands the integration to the use cases that need an outside system.

import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import type { OutsideHistory } from '@/lib/audit/kinds';
import { getMode, type Mode } from '@/lib/company/mode';
import { createMailer, type Mailer } from '@/lib/mail/mailer';
import { mailCourier } from '@/lib/mail/post';
import type { Couriers } from '@/lib/outbox/deliver';
import type { Settings } from '@/lib/settings/settings';
import { ownRoster } from '@/lib/shifts/takes/own-roster';
import { absentRoster, type TakeContext } from '@/lib/shifts/takes/roster';
import { createClient } from '@/lib/wheniwork/api/client';
import type { Lanes } from '@/lib/wheniwork/api/lanes';
import type { Connection } from '@/lib/wheniwork/connection';
import { wiwHistory } from '@/lib/wheniwork/history';
import { wiwCourier } from '@/lib/wheniwork/push/courier';
import { type Freshness, listFreshness } from '@/lib/wheniwork/scans/freshness';
import { wiwRoster } from '@/lib/wheniwork/takes/roster';

/** A running Locum: what routes, jobs and commands are given to work with. */
export interface Locum {
  settings: Settings;
  db: Db;
  /** Missing when SMTP_URL is not set. */
  mailer?: Mailer;
  /** Missing when the WIW_* settings are not. */
  wiw?: Connection;
  /** Until an admin has chosen one. */
  defaultMode: Mode;
  mode(): Promise<Mode>;
  acting(): Promise<Acting>;
  /** Missing too when the mode is standalone. */
  wiwInUse(): Promise<Connection | undefined>;
  /** Empty when When I Work is not in use. */
  freshness(): Promise<Freshness[]>;
  history: OutsideHistory;
  takeContext(): Promise<TakeContext>;
  /** @deprecated Use `takeContext`. */
  takeDesk(): Promise<TakeContext>;
  couriers(): Promise<Couriers>;
}

export function wire(settings: Settings, db: Db, lanes?: Lanes): Locum {
  const wiw = settings.wiw && { db, settings: settings.wiw, client: createClient(db, settings.wiw, lanes) };
  const defaultMode = wiw ? 'mirror' : 'standalone';
  const mode = (): Promise<Mode> => getMode(db, defaultMode);

  const wiwInUse = async (): Promise<Connection | undefined> =>
    wiw && (await mode()) !== 'standalone' ? wiw : undefined;
  const mailer = settings.mail && createMailer(settings.mail);

  async function takeContext(): Promise<TakeContext> {
    const current = await mode();
    const roster = current === 'standalone' ? ownRoster : wiw ? wiwRoster(wiw) : absentRoster;

    return { db, mode: current, roster };
  }

  return {
    settings,
    db,
    mailer,
    wiw,
    defaultMode,
    mode,
    acting: async () => ({ mode: await mode(), now: new Date() }),
    wiwInUse,
    history: wiwHistory,

    freshness: async () => ((await wiwInUse()) ? listFreshness(db, settings.intervals, new Date()) : []),

    couriers: async () => ({
      mail: mailer && mailCourier(mailer, settings.appUrl),
      push: wiw && (await mode()) === 'coexist' ? wiwCourier(wiw) : undefined,
    }),

    takeContext,
    takeDesk: takeContext,
  };
}
