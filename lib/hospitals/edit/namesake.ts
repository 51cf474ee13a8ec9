import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { hasWords } from '@/db/conditions';
import { splitSearch } from '@/db/folding';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Refusal } from '@/lib/refusal';
import type { Draft } from './draft';

const MOST_COMPARED = 200;

export interface Namesake extends Refusal<'namesake'> {
  stamp: string;
}

/** Questions a new name that a search could not tell from another hospital's, even a closed one's. */
export async function askAboutNamesake(db: Db, { before, facts }: Draft): Promise<Namesake | undefined> {
  const name = foldName(facts.name);
  if (before && foldName(before.name) === name) return undefined;

  const similar = await db
    .selectFrom('hospitals')
    .select(['name', 'address', 'is_active'])
    .where(hasWords(sql`name`, facts.name))
    .orderBy((eb) => eb.fn('length', ['name']))
    .orderBy('is_active', 'desc')
    .limit(MOST_COMPARED)
    .execute();

  const other = similar.find((hospital) => foldName(hospital.name) === name);
  if (!other) return undefined;

  const kind = other.is_active ? 'hospital' : 'closed hospital';
  const place = other.address && `, at ${other.address}`;

  return {
    refused: 'namesake',
    message: `There is already a ${kind} called ${other.name}${place}. Is this a different one?`,
    stamp: fingerprintOf([name]),
  };
}

function foldName(name: string): string {
  return splitSearch(name)?.toSorted().join(' ') ?? name;
}
