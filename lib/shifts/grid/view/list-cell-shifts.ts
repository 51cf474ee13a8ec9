import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { type DeskShift, selectDeskShifts } from '@/lib/shifts/desk/list';

/** Any more are counted, and left to the table. */
export const MOST_IN_A_CELL = 30;

export interface CellShift extends DeskShift {
  /** How many its cell has in all. */
  in_cell: number;
}

/** The first shifts of each cell, in order of time. A cell is a day of the `column`'s value. */
export function listCellShifts(
  db: Db,
  where: RawBuilder<boolean>,
  column: 'shifts.doctor_id' | 'shifts.hospital_id',
): Promise<CellShift[]> {
  const cell = sql`partition by ${sql.ref(column)}, starts_on`;

  const ranked = db
    .selectFrom('shifts')
    .select([
      'id',
      sql<number>`row_number() over (${cell} order by starts_at, id)`.as('rank'),
      sql<number>`count(*) over (${cell})`.as('in_cell'),
    ])
    .where(where)
    .as('ranked');

  return selectDeskShifts(db)
    .innerJoin(ranked, 'ranked.id', 'shifts.id')
    .select('in_cell')
    .where('rank', '<=', MOST_IN_A_CELL)
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .execute();
}
