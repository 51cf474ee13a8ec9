import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { MAIL_KIND_NAMES } from '@/lib/mail/kinds';
import { before, DAY } from '@/lib/time/spans';
import { drawLot } from './access';
import type { Candidate, Feature, Reach } from './features';

export const USE_DAYS = 7;

export interface FeatureOverview extends Reach {
  feature: Feature;
  /** Every active doctor and admin, so that a screen can work out whom a change would reach. */
  candidates: Candidate[];
  named: { id: number; name: string; isLetIn: boolean }[];
  /** How many people used it lately. For e-mails and web push, how many were sent one. */
  users: number;
}

export async function listRollouts(db: Db, now: Date): Promise<FeatureOverview[]> {
  const [rollouts, people, exceptions, users] = await Promise.all([
    db.selectFrom('rollouts').selectAll().$narrowType<{ feature: Feature }>().orderBy('id').execute(),
    db
      .selectFrom('people')
      .select(['id', 'is_admin', 'circle'])
      .where('is_active', '=', true)
      .where((eb) => eb('is_doctor', '=', true).or('is_admin', '=', true))
      .execute(),
    db
      .selectFrom('rollout_exceptions')
      .innerJoin('people', 'people.id', 'person_id')
      .select(['feature', 'people.id', 'name', 'is_let_in as isLetIn'])
      .orderBy('name')
      .orderBy('people.id')
      .execute(),
    countUsers(db, before(now, USE_DAYS * DAY)),
  ]);

  return rollouts.map(({ feature, stage, percentage }) => {
    const named = exceptions.filter((exception) => exception.feature === feature);
    const isLetIn = new Map(named.map((person) => [person.id, person.isLetIn]));

    const candidates = people.map(({ id, is_admin, circle }) => ({
      is_admin,
      circle,
      lot: drawLot(feature, id),
      is_let_in: isLetIn.get(id) ?? null,
    }));

    return { feature, stage, percentage, candidates, named, users: users.get(feature) ?? 0 };
  });
}

async function countUsers(db: Db, since: Date): Promise<Map<string, number>> {
  const { rows } = await sql<{ feature: string; count: number }>`
    select feature, count(*) from feature_uses where used_at > ${since} and feature not in ('emails', 'push') group by feature
    union all
    select 'emails', count(distinct record) from outbox
    where channel = 'mail' and state = 'delivered' and finished_at > ${since} and kind = any(${MAIL_KIND_NAMES})
    union all
    select 'push', count(distinct record) from outbox
    where channel = 'web_push' and state = 'delivered' and finished_at > ${since}
  `.execute(db);

  return new Map(rows.map((row) => [row.feature, row.count]));
}
