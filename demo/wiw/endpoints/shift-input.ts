import { z } from 'zod';
import { hasClash } from '../changes/eligibility';
import { planBreaks } from '../changes/planned-breaks';
import type { PlannedBreak, Shift } from '../records';
import { invalid, Refusal } from '../refusals';
import { parseInstant } from '../wire/parse-instant';
import { checkRelations, Flag, Id } from './fields';
import { type Call, parseBody } from './route';

const BreakInput = z.object({
  id: z.int().optional(),
  length: z.number().nonnegative(),
  paid: Flag.default(false),
  start_time: z.string().nullish(),
});

const ShiftInput = z
  .object({
    user_id: Id,
    location_id: Id,
    position_id: Id,
    site_id: Id,
    start_time: z.string(),
    end_time: z.string(),
    break_time: z.number().nonnegative(),
    breaks: z.array(BreakInput),
    color: z.string(),
    notes: z.string().max(350),
    instances: z.int().positive(),
    linked_users: z.array(Id).nullable(),
    published: Flag,
    is_shared: Flag,
    requires_openshift_approval: Flag,
    shiftchain_key: z.string(),
  })
  .partial();

/** The fields that a body sets, checked together with those of the shift that it changes. */
export function readShiftFields(call: Call, body: unknown, current: Partial<Shift> = {}): Partial<Shift> {
  const { start_time, end_time, breaks, ...plain } = parseBody(ShiftInput, body);

  const fields: Partial<Shift> = {
    ...plain,
    ...(start_time !== undefined && { start_time: parseInstant(start_time, call.wire.zone) }),
    ...(end_time !== undefined && { end_time: parseInstant(end_time, call.wire.zone) }),
    ...(breaks && readBreaks(call, breaks, current)),
  };

  checkRelations(call, fields);
  checkWhole(call, { ...current, ...fields });

  return fields;
}

function readBreaks(
  { world, wire }: Call,
  breaks: z.output<typeof BreakInput>[],
  current: Partial<Shift>,
): Partial<Shift> {
  if (!world.quirks.takesNegativeBreakIds && breaks.some(({ id = 0 }) => id < 0))
    throw invalid('Unknown break');

  const given = breaks.map(({ start_time, ...rest }) => ({
    ...rest,
    start_time: start_time ? parseInstant(start_time, wire.zone) : null,
  }));

  return planBreaks(world.account, current.breaks ?? [], given);
}

function checkWhole(
  { world }: Call,
  { id, user_id, location_id, start_time, end_time, breaks = [] }: Partial<Shift>,
): void {
  if (!location_id || start_time === undefined || end_time === undefined) {
    throw invalid('A shift needs location_id, start_time and end_time');
  }

  if (end_time <= start_time) throw new Refusal(400, 'A shift must end after it starts', 2165);

  const isOutside = ({ start_time: start, length }: PlannedBreak): boolean =>
    start !== null && (start < start_time || start + length * 1000 > end_time);
  if (breaks.some(isOutside)) throw invalid('A break must lie within its shift');

  if (
    user_id &&
    world.quirks.writesCheckClashes &&
    hasClash(world.account, user_id, { id, start_time, end_time })
  ) {
    throw new Refusal(400, 'That user is already scheduled at that time');
  }
}
