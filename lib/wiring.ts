// The one core file that names When I Work. It hands the integration to the use cases that need an outside system.
import type { Db } from '@/db/client';
import { getMode, type Mode } from '@/lib/company/mode';
import { createMailer, type Mailer } from '@/lib/mail/mailer';
import type { Settings } from '@/lib/settings/settings';
import { ownRoster } from '@/lib/shifts/takes/own-roster';
import { absentRoster, type TakeDesk } from '@/lib/shifts/takes/roster';
import { createClient } from '@/lib/wheniwork/api/client';
import type { Lanes } from '@/lib/wheniwork/api/lanes';
import type { Connection } from '@/lib/wheniwork/connection';
import { wiwRoster } from '@/lib/wheniwork/takes/roster';

/** A running Locum: what routes, jobs and commands are given to work with. */
export interface Locum {
  settings: Settings;
  db: Db;
  /** Missing when SMTP_URL is not set. */
  mailer?: Mailer;
  /** Missing when the WIW_* settings are not. */
  wiw?: Connection;
  mode(): Promise<Mode>;
  takeDesk(): Promise<TakeDesk>;
}

export function wire(settings: Settings, db: Db, lanes?: Lanes): Locum {
  const wiw = settings.wiw && { db, settings: settings.wiw, client: createClient(db, settings.wiw, lanes) };
  const mode = (): Promise<Mode> => getMode(db, wiw ? 'mirror' : 'standalone');

  return {
    settings,
    db,
    mailer: settings.mail && createMailer(settings.mail),
    wiw,
    mode,

    async takeDesk() {
      const current = await mode();
      const roster = current === 'standalone' ? ownRoster : wiw ? wiwRoster(wiw) : absentRoster;

      return { db, mode: current, roster };
    },
  };
}
