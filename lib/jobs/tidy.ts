import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { LISTED_DAYS } from '@/lib/notices/in-app/list';
import { forgetEndedShifts } from '@/lib/saved-searches/forget';
import { before, DAY } from '@/lib/time/spans';

const OUTBOX_KEPT = 60 * DAY;

/** Deletes the bookkeeping that has served its purpose. Nothing here is audited, and the audit trail is never cut. */
export function tidy(db: Db, now: Date): Promise<void> {
  return transact(db, HOUSEKEEPING, async (tx) => {
    await tx.deleteFrom('sessions').where('expires_at', '<', now).execute();
    await tx.deleteFrom('sign_in_links').where('expires_at', '<', now).execute();
    await tx.deleteFrom('rate_limits').where('expire', '<', now.getTime()).execute();
    await tx
      .deleteFrom('listed_notices')
      .where('sent_at', '<', before(now, LISTED_DAYS * DAY))
      .execute();
    await forgetEndedShifts(tx, now);

    // Undoing a swap that is still parked needs its delivered half.
    const isNeeded = sql<boolean>`exists (
      select from outbox rest where rest.finished_at is null and rest.payload -> 'requestId' = outbox.payload -> 'requestId'
    )`;

    await tx
      .deleteFrom('outbox')
      .where('finished_at', '<', before(now, OUTBOX_KEPT))
      .where((eb) => eb.not(isNeeded))
      .execute();
  });
}
