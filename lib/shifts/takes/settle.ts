import { secondsFromNow } from '@/db/clock';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { isSystemOfRecord } from '@/lib/company/mode';
import { log } from '@/lib/log';
import { SECOND } from '@/lib/time/spans';
import { concludeTake } from './conclude';
import { confirmLateTakes } from './late';
import { claimFrom, type Take, type TakeResult } from './result';
import type { TakeContext } from './roster';
import { IS_UNDER_WAY } from './under-way';

/** How long a take is left to the process that is working on it. */
export const IN_HAND_SECONDS = 20;

/** How long after sending an assignment may still land. Until then, not seeing it is no proof that it failed. */
const LANDS_WITHIN = 45 * SECOND;

/**
 * Resolves the takes whose answer was lost or whose process died, by reading what happened. It never assigns.
 * Anyone may call it at any time: a take is looked at only when it is due, and by one caller.
 */
export async function settleTakes(context: TakeContext, only?: { shiftId: number }): Promise<number> {
  let settled = 0;

  for (const take of await pickUpDueTakes(context, only?.shiftId)) {
    const result = await settle(context, take).catch((error) =>
      log.error({ error, takeId: take.id }, 'A take could not be settled'),
    );
    if (result && result.outcome !== 'confirming') settled += 1;
  }

  if (settled > 0 || !only) await confirmLateTakes(context);

  return settled;
}

async function settle(context: TakeContext, take: Take & { picked_at: Date }): Promise<TakeResult> {
  const claim = await claimFrom(context.db, take);

  const mayStillLand =
    take.sent_at !== null && take.picked_at.getTime() - take.sent_at.getTime() < LANDS_WITHIN;
  const seen =
    take.state === 'sent'
      ? await context.roster.readBack(claim, !mayStillLand)
      : ({ is: 'not_yet' } as const);
  if (seen.is !== 'not_yet' || mayStillLand) return concludeTake(context, claim, seen);

  return concludeTake(context, claim, {
    is: 'withheld',
    because: isSystemOfRecord(context.mode) ? 'interrupted' : 'wiw_unreachable',
  });
}

function pickUpDueTakes({ db }: TakeContext, shiftId?: number): Promise<(Take & { picked_at: Date })[]> {
  return transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('takes')
      .set({ check_at: secondsFromNow(IN_HAND_SECONDS) })
      .where(IS_UNDER_WAY)
      .where('check_at', '<=', secondsFromNow(0))
      .where((eb) => eb.and({ shift_id: shiftId }))
      .returningAll()
      .returning(secondsFromNow(0).as('picked_at'))
      .execute(),
  );
}
