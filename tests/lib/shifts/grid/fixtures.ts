import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Destination } from '@/lib/shifts/grid/drop/destination';
import { dropShift } from '@/lib/shifts/grid/drop/drop-shift';
import { copyWeek } from '@/lib/shifts/grid/week/copy-week';
import type { CopyOrder } from '@/lib/shifts/grid/week/plan-copy';
import { stampShift } from '@/lib/shifts/moves/move';
import type { Preview } from '@/lib/shifts/preview/preview';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { instantNear } from '@/lib/time/zones';
import { type Act, accepted } from '@/tests/support/office';

export const EASTERN = 'America/New_York';

export function hoursOn(day: string, from = '08:00', to = '18:00', zone = EASTERN) {
  return { starts_at: instantNear(`${day}T${from}`, zone), ends_at: instantNear(`${day}T${to}`, zone) };
}

/** Drops the shift as it now is, and says yes to any question. */
export async function dropAgreeing(db: Db, act: Act, { id }: { id: number }, to: Destination) {
  const target = { id, stamp: stampShift(await getShift(db, id)) };
  const drop = (agreed?: string) => act((tx, acting) => dropShift(tx, acting, target, to, { agreed }));

  const first = accepted(await drop());
  if (!('warnings' in first)) return { shift: first, warnings: [] };

  return { shift: accepted(await drop(first.agreed)) as Shift, warnings: first.warnings };
}

export async function previewCopy(act: Act, order: CopyOrder) {
  const preview = accepted(await act((tx, acting) => copyWeek(tx, acting, order))) as Preview;
  const confirm = (tx: Tx, acting: Acting) => copyWeek(tx, acting, order, fingerprintOf(preview));

  return { preview, confirm: () => act(confirm) };
}
