import { hash } from 'node:crypto';
import type { Expression, Selectable, SelectQueryBuilder } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { DB, Rollouts } from '@/db/types';
import type { Person } from '@/lib/people/person';
import { before, HOUR } from '@/lib/time/spans';
import { type Feature, reaches } from './features';

type Member = Pick<Person, 'id' | 'is_admin' | 'circle'>;

/** The features that a person has, each with when they last used it. */
export type Access = Map<Feature, Date | null>;

/** How far a feature is rolled out, and where one person stands in that. */
interface OwnRollout extends Pick<Selectable<Rollouts>, 'stage' | 'percentage'> {
  feature: Feature;
  is_let_in: boolean | null;
  /** Text, if it came inside JSON. */
  used_at: Date | string | null;
}

export async function loadAccess(db: Db, person: Member): Promise<Access> {
  return decideAccess(person, await readRollouts(db, { personId: person.id }));
}

const readRollouts = prepareRead((db, { personId }: Placeholders<{ personId: number }>) =>
  selectOwnRollouts(db, personId),
);

/** What `decideAccess` needs, for a read that brings it along with the person. */
export function selectOwnRollouts(
  db: Db,
  personId: Expression<number>,
): SelectQueryBuilder<DB, 'rollouts', OwnRollout> {
  return db
    .selectFrom('rollouts')
    .leftJoin('rollout_exceptions as named', (on) =>
      on.onRef('named.feature', '=', 'rollouts.feature').on('named.person_id', '=', personId),
    )
    .leftJoin('feature_uses as uses', (on) =>
      on.onRef('uses.feature', '=', 'rollouts.feature').on('uses.person_id', '=', personId),
    )
    .select(['rollouts.feature', 'stage', 'percentage', 'is_let_in', 'used_at'])
    .$narrowType<{ feature: Feature }>();
}

export function decideAccess({ id, is_admin, circle }: Member, rollouts: OwnRollout[]): Access {
  const granted = rollouts.filter(({ feature, is_let_in, ...reach }) =>
    reaches(reach, { is_admin, circle, is_let_in, lot: drawLot(feature, id) }),
  );

  return new Map(granted.map(({ feature, used_at }) => [feature, used_at ? new Date(used_at) : null]));
}

/** Those of `people` who have the feature. */
export async function withFeature<T extends Member>(db: Db, feature: Feature, people: T[]): Promise<T[]> {
  const reach = await db
    .selectFrom('rollouts')
    .selectAll()
    .where('feature', '=', feature)
    .executeTakeFirstOrThrow();

  const exceptions = await db
    .selectFrom('rollout_exceptions')
    .select(['person_id', 'is_let_in'])
    .where('feature', '=', feature)
    .where('person_id', '=', anyOf(people.map((person) => person.id)))
    .execute();
  const named = new Map(exceptions.map((row) => [row.person_id, row.is_let_in]));

  return people.filter((person) =>
    reaches(reach, { ...person, lot: drawLot(feature, person.id), is_let_in: named.get(person.id) ?? null }),
  );
}

/** Those of `people` to whom anything at all has been rolled out. */
export async function withAnyFeature<T extends Member>(db: Db, people: T[]): Promise<T[]> {
  const rollouts = await db.selectFrom('rollouts').selectAll().$narrowType<{ feature: Feature }>().execute();

  const exceptions = await db
    .selectFrom('rollout_exceptions')
    .select(['feature', 'person_id', 'is_let_in'])
    .where('person_id', '=', anyOf(people.map((person) => person.id)))
    .execute();
  const named = new Map(exceptions.map((row) => [`${row.feature} ${row.person_id}`, row.is_let_in]));

  return people.filter((person) =>
    rollouts.some(({ feature, ...reach }) => {
      const is_let_in = named.get(`${feature} ${person.id}`) ?? null;

      return reaches(reach, { ...person, lot: drawLot(feature, person.id), is_let_in });
    }),
  );
}

/** Drawn afresh for each feature, so that it is not always the same doctors who go first. */
export function drawLot(feature: Feature, personId: number): number {
  return Number.parseInt(hash('sha256', `${feature} ${personId}`).slice(0, 8), 16) % 100;
}

export async function noteUse(
  db: Db,
  personId: number,
  feature: Feature,
  lastUsedAt?: Date | null,
): Promise<void> {
  const now = new Date();
  if (lastUsedAt && lastUsedAt > before(now, HOUR)) return;

  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .insertInto('feature_uses')
      .values({ person_id: personId, feature, used_at: now })
      .onConflict((conflict) => conflict.columns(['person_id', 'feature']).doUpdateSet({ used_at: now }))
      .execute(),
  );
}

/** @deprecated Use `loadAccess`. */
export const accessOf = loadAccess;

/** @deprecated Use `drawLot`. */
export const lotOf = drawLot;
