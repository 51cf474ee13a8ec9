import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Refusal } from '@/lib/refusal';
import { recordActivity, VERBS } from './activity';
import { NO_DOCTOR } from './moves/move';
import type { Plan } from './moves/plan';
import { faultInPlan } from './moves/plan';
import type { MoveCode } from './moves/refusals';
import { refuse } from './moves/refusals';
import { BLANK_SLATE, createShifts } from './save';
import type { Shift } from './shift';
import { pushShift } from './synced';

/** Makes drafts, all of them or none. A hospital's "request" differs from the office's "create" only on the record. */
export async function createDrafts(
  tx: Tx,
  { mode, now }: Acting,
  plans: Plan[],
  verb: 'create' | 'request' = 'create',
): Promise<Shift[] | Refusal<MoveCode>> {
  if (mode === 'mirror') return refuse('read_only');

  for (const plan of plans) {
    const fault = await faultInPlan(tx, mode, plan);
    if (fault) return refuse(fault);
  }

  const drafts = await createShifts(
    tx,
    plans.map((plan) => ({ ...DRAFT, ...plan, created_at: now })),
    { now },
  );

  for (const draft of drafts) {
    await recordActivity(tx, { shift_id: draft.id, verb, doctor_id: null });
    await pushShift(tx, mode, { done: VERBS[verb], before: null, after: draft });
  }

  return drafts;
}

const DRAFT = {
  ...BLANK_SLATE,
  ...NO_DOCTOR,
  wiw_id: null,
  is_published: false,
  is_shared: false,
  needs_approval: false,
  offered_to: null,
  cancelled_at: null,
};
