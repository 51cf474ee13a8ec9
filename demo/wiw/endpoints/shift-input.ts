import { z } from 'zod';
import { hasClash } from '../changes/eligibility';
import type { Shift } from '../records';
import { invalid, Refusal } from '../refusals';
import { parseInstant } from '../wire/parse-instant';
import { checkRelations, Flag, Id } from './fields';
import { type Call, parseBody } from './route';

const ShiftInput = z
  .object({
    user_id: Id,
    location_id: Id,
    position_id: Id,
    site_id: Id,
    start_time: z.string(),
    end_time: z.string(),
    break_time: z.number().nonnegative(),
    breaks: z.array(z.object({ length: z.number().nonnegative(), paid: Flag.optional() })),
    color: z.string(),
    notes: z.string().max(350),
    instances: z.int().positive(),
    linked_users: z.array(Id).nullable(),
    published: Flag,
    is_shared: Flag,
    requires_openshift_approval: Flag,
  })
  .partial();

/** The fields that a body sets, checked together with those of the shift that it changes. */
export function readShiftFields(call: Call, body: unknown, current: Partial<Shift> = {}): Partial<Shift> {
  const { start_time, end_time, breaks, ...plain } = parseBody(ShiftInput, body);
  const unpaidSeconds = breaks?.reduce((sum, { length, paid }) => (paid ? sum : sum + length), 0);

  const fields: Partial<Shift> = {
    ...plain,
    ...(start_time !== undefined && { start_time: parseInstant(start_time, call.wire.zone) }),
    ...(end_time !== undefined && { end_time: parseInstant(end_time, call.wire.zone) }),
    ...(unpaidSeconds !== undefined && { break_time: unpaidSeconds / 3600 }),
  };

  checkRelations(call, fields);
  checkWhole(call, { ...current, ...fields });

  return fields;
}

function checkWhole(
  { world }: Call,
  { id, user_id, location_id, start_time, end_time }: Partial<Shift>,
): void {
  if (!location_id || start_time === undefined || end_time === undefined) {
    throw invalid('A shift needs location_id, start_time and end_time');
  }

  if (end_time <= start_time) throw new Refusal(400, 'A shift must end after it starts', 2165);

  if (
    user_id &&
    world.quirks.writesCheckClashes &&
    hasClash(world.account, user_id, { id, start_time, end_time })
  ) {
    throw new Refusal(400, 'That user is already scheduled at that time');
  }
}
