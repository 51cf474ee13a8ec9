import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';

export interface PendingHandover {
  /** The doctor's own shift, which they would give up. */
  shiftId: number;
  kind: 'offer' | 'swap';
}

/** The doctor's offers and swaps, and the swaps that are put to them, wherever they were made. */
export function listPendingHandovers(db: Db, doctorId: number): Promise<PendingHandover[]> {
  return readHandovers(db, { doctorId });
}

const readHandovers = prepareRead((db, { doctorId }: Placeholders<{ doctorId: number }>) =>
  db
    .selectFrom('requests')
    .select((eb) =>
      eb
        .case()
        .when('doctor_id', '=', doctorId)
        .then(eb.ref('shift_id'))
        .else(eb.ref('colleague_shift_id'))
        .end()
        .$notNull()
        .as('shiftId'),
    )
    .select('kind')
    .where('state', '=', 'pending')
    .where((eb) =>
      eb.or([
        eb('doctor_id', '=', doctorId).and('kind', 'in', ['offer', 'swap']),
        eb('colleague_id', '=', doctorId).and('kind', '=', 'swap'),
      ]),
    )
    .orderBy('kind')
    .limit(1000)
    .$narrowType<{ kind: PendingHandover['kind'] }>(),
);
