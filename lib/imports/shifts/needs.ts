// A row with no id is a need: so many openings in a slot, or one doctor in it. What the company has already meets it.
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { inBatches, paced } from '@/lib/pace';
import type { Shift } from '@/lib/shifts/shift';
import { localTextOf } from '@/lib/time/zones';
import { PROBLEM_HEADING } from '../wrong-rows';
import type { ShiftRow } from './layout';
import type { Lookups } from './lookups';
import type { Addition, Terms } from './planned-shift';

const BATCH = 1000;

type Slot = Pick<Shift, 'hospital_id' | 'region_id' | 'position_id' | 'starts_at' | 'ends_at'>;

export type Standing = Slot & Pick<Shift, 'id' | 'doctor_id' | 'places' | 'notes' | 'break_minutes'>;

export interface Supply {
  /** The shifts that are not cancelled, by slot. */
  standing: Map<string, Standing[]>;
  /** By need: how many openings earlier files asked for, whatever has become of them since. */
  imported: Map<string, number>;
}

/** On the wall clock, so that it outlasts a correction of the hospital's zone. It is stored, in `imported_shifts`. */
export function nameSlot(slot: Slot, { getZone }: Lookups): string {
  const { hospital_id, region_id, position_id, starts_at, ends_at } = slot;
  const zone = getZone(hospital_id);

  return `${hospital_id ?? `region ${region_id}`}, ${position_id}, ${localTextOf(starts_at, zone)}, ${localTextOf(ends_at, zone)}`;
}

export function nameNeed(row: ShiftRow, terms: Terms, lookups: Lookups): string {
  return `${nameSlot(terms, lookups)}, ${terms.doctor_id ?? (isMended(row) ? 'mended' : 'open')}`;
}

/** It comes from a file of wrong rows. The rest of its own file is in already, and must not be mistaken for it. */
export function isMended(row: ShiftRow): boolean {
  return row.table.columns.some(({ name }) => name === PROBLEM_HEADING);
}

/** The shifts that the file names by id are its other rows, and meet no need. */
export async function loadSupply(
  db: Db,
  lookups: Lookups,
  additions: Addition[],
  namedIds: Set<number>,
): Promise<Supply> {
  const [slots, needs] = [new Set<string>(), new Set<string>()];

  for await (const { row, shift } of paced(additions)) {
    slots.add(nameSlot(shift, lookups));
    needs.add(nameNeed(row, shift, lookups)).add(nameNeed(row, { ...shift, doctor_id: null }, lookups));
  }

  const days = [...new Set(additions.map(({ shift }) => shift.starts_on))];
  const onThoseDays = await db
    .selectFrom('shifts')
    .select(['id', 'hospital_id', 'region_id', 'position_id', 'starts_at', 'ends_at'])
    .select(['doctor_id', 'places', 'notes', 'break_minutes'])
    .where(sql<boolean>`starts_on = any(${days}::date[])`)
    .where('status', '<>', 'cancelled')
    .orderBy('id')
    .execute();

  const supply: Supply = { standing: new Map(), imported: new Map() };

  for await (const shift of paced(onThoseDays)) {
    const slot = nameSlot(shift, lookups);
    if (!slots.has(slot) || namedIds.has(shift.id)) continue;

    const alike = supply.standing.get(slot) ?? [];
    alike.push(shift);
    supply.standing.set(slot, alike);
  }

  for (const batch of inBatches([...needs], BATCH)) {
    const imported = await db
      .selectFrom('imported_shifts')
      .select((eb) => ['need', eb.fn.max('need_places').as('places')])
      .where(sql<boolean>`need = any(${batch}::text[])`)
      .groupBy('need')
      .execute();

    for (const { need, places } of imported) supply.imported.set(need ?? '', places ?? 0);
  }

  return supply;
}
