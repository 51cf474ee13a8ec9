// A row with no id is a need: so many openings in a slot, or one doctor in it. Existing shifts count toward it.

import type { Selectable } from 'kysely';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { ImportedShifts } from '@/db/types';
import { PROBLEM_HEADING } from '@/lib/imports/wrong-rows';
import { inBatches, paced } from '@/lib/pace';
import type { Shift } from '@/lib/shifts/shift';
import { localTextOf } from '@/lib/time/zones';
import type { ShiftRow } from '../fields';
import type { Addition, Update } from '../planned-shift';
import type { Lookups } from '../read/lookups';

const BATCH = 1000;

const IMPORTED = ['slot', 'doctor_id', 'listed_openings', 'listed_places', 'is_mended'] as const;

type Slot = Pick<Shift, 'hospital_id' | 'region_id' | 'position_id' | 'starts_at' | 'ends_at'>;

export type Standing = Slot &
  Pick<Shift, 'id' | 'starts_on' | 'doctor_id' | 'places' | 'notes' | 'break_minutes'>;

/** What an earlier file asked for in a slot, whatever has become of it since. */
export type Imported = Pick<Selectable<ImportedShifts>, (typeof IMPORTED)[number]>;

/** What there is in one slot. */
export interface Supply {
  /** The shifts that are not cancelled. Those that the file names by id are its other rows, and meet no need. */
  standing: Standing[];
  /** The places of those other rows. */
  namedPlaces: number;
  imported: Imported[];
}

/** On the wall clock, so that it outlasts a correction of the hospital's zone. It is stored, in `imported_shifts`. */
export function nameSlot(slot: Slot, { getZone }: Lookups): string {
  const { hospital_id, region_id, position_id, starts_at, ends_at } = slot;
  const zone = getZone(hospital_id);

  return `${hospital_id ?? `region ${region_id}`}, ${position_id}, ${localTextOf(starts_at, zone)}, ${localTextOf(ends_at, zone)}`;
}

/** It comes from a file of wrong rows. The rest of its own file is in already, and must not be mistaken for it. */
export function isMended(row: ShiftRow): boolean {
  return row.table.columns.some(({ name }) => name === PROBLEM_HEADING);
}

export interface Supplies {
  /** For the slots of the file's rows. */
  bySlot: Map<string | null, Supply>;
  /** The other shifts of those days. */
  unlisted: Standing[];
}

export async function loadSupplies(
  db: Db,
  lookups: Lookups,
  additions: Addition[],
  updates: Update[],
): Promise<Supplies> {
  const supplies = new Map<string | null, Supply>();
  const unlisted: Standing[] = [];
  if (additions.length === 0) return { bySlot: supplies, unlisted };

  for await (const { shift } of paced(additions))
    supplies.set(nameSlot(shift, lookups), { standing: [], namedPlaces: 0, imported: [] });

  for await (const { before, shift } of paced(updates)) {
    const [from, to] = [before, shift].map((one) => supplies.get(nameSlot(one, lookups)));

    if (to) to.namedPlaces += shift.places;
    if (from && from !== to) from.namedPlaces += before.places;
  }

  const namedIds = new Set(updates.map(({ before }) => before.id));

  for await (const shift of paced(await listOnSameDays(db, additions))) {
    if (!namedIds.has(shift.id)) (supplies.get(nameSlot(shift, lookups))?.standing ?? unlisted).push(shift);
  }

  for (const slots of inBatches([...supplies.keys()], BATCH)) {
    const imported = await db
      .selectFrom('imported_shifts')
      .select(IMPORTED)
      .distinct()
      .where(sql<boolean>`slot = any(${slots}::text[])`)
      .execute();

    for (const one of imported) supplies.get(one.slot)?.imported.push(one);
  }

  return { bySlot: supplies, unlisted };
}

function listOnSameDays(db: Db, additions: Addition[]): Promise<Standing[]> {
  const days = [...new Set(additions.map(({ shift }) => shift.starts_on))];

  return db
    .selectFrom('shifts')
    .select(['id', 'hospital_id', 'region_id', 'position_id', 'starts_at', 'ends_at'])
    .select(['starts_on', 'doctor_id', 'places', 'notes', 'break_minutes'])
    .where(sql<boolean>`starts_on = any(${days}::date[])`)
    .where('status', '<>', 'cancelled')
    .orderBy('id')
    .execute();
}
