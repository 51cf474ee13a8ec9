import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Mode } from '@/lib/company/mode';
import { canWriteShifts, pushesChanges } from '@/lib/company/mode';
import { findHospitalRegion } from '@/lib/hospitals/hospital';
import type { Refusal } from '@/lib/refusal';
import { recordActivities, VERBS } from './activity';
import { NO_DOCTOR } from './moves/move';
import type { Plan } from './moves/plan';
import { findFaultInPlan } from './moves/plan';
import type { MoveCode } from './moves/refusals';
import { refuse } from './moves/refusals';
import { createShifts, INITIAL_FACTS, type ShiftFacts } from './save';
import type { Shift } from './shift';
import { pushShifts } from './synced';

export type NewPlan = Plan & Partial<Pick<Shift, 'needs_approval' | 'series_id' | 'requested_by'>>;

type Creation = 'create' | 'request';

/** Makes drafts, all of them or none. A hospital's "request" differs from the office's "create" only on the record. */
export async function createDrafts(
  tx: Tx,
  acting: Acting,
  given: NewPlan[],
  verb: Creation = 'create',
): Promise<Shift[] | Refusal<MoveCode>> {
  const { mode } = acting;
  if (!canWriteShifts(mode)) return refuse('read_only');

  const plans: Plan[] = [];

  for (const { region_id, ...rest } of given) {
    const plan = { ...rest, region_id: region_id ?? (await findUsualRegion(tx, mode, rest.hospital_id)) };

    const fault = await findFaultInPlan(tx, mode, plan);
    if (fault) return refuse(fault);

    plans.push(plan);
  }

  return saveDrafts(tx, acting, plans, verb);
}

/** For plans that have been checked, with their doctors if they have any. */
export async function saveDrafts(
  tx: Tx,
  { mode, now }: Acting,
  plans: (Plan & Partial<ShiftFacts>)[],
  verb: Creation = 'create',
): Promise<Shift[]> {
  const drafts = await createShifts(
    tx,
    plans.map((plan) => ({ ...DRAFT, ...plan, created_at: now })),
    { now },
  );

  await recordActivities(
    tx,
    drafts.map(({ id, doctor_id }) => ({ shift_id: id, verb, doctor_id })),
  );
  await pushShifts(
    tx,
    mode,
    drafts.map((after) => ({ done: VERBS[verb], before: null, after })),
  );

  return drafts;
}

/**
 * The one that the office chose for it or that its site is on in When I Work, or else that of its latest shift. When I
 * Work needs one even for the first shift of a site that is on every schedule, which gets the first region.
 */
export async function findUsualRegion(db: Db, mode: Mode, hospitalId: number | null): Promise<number | null> {
  const own = await findHospitalRegion(db, hospitalId);
  if (own && (pushesChanges(mode) || (await findHospitalRegion(db, hospitalId, { onlyChosen: true }))))
    return own;

  const region = sql<number | null>`coalesce(
    (select region_id from shifts where hospital_id = ${hospitalId} order by id desc limit 1),
    ${own}::bigint,
    (select min(id) from regions where is_active and wiw_id is not null and ${pushesChanges(mode) && hospitalId !== null})
  )`;

  return (await db.selectNoFrom(region.as('id')).executeTakeFirstOrThrow()).id;
}

/** What a new draft is, besides its plan. */
export const DRAFT = {
  ...INITIAL_FACTS,
  ...NO_DOCTOR,
  wiw_id: null,
  is_published: false,
  is_shared: false,
  needs_approval: false,
  offered_to: null,
  cancelled_at: null,
};
