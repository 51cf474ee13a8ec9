import { type BreakSpan, completeBreak, isRunning } from '../break-span';
import { findById } from '../lookup';
import { addBreak } from '../payroll-builders';
import { BREAK_TYPE, type ShiftBreak, type Time } from '../records';
import { invalid, notFound } from '../refusals';
import type { World } from '../world';

export type BreakFields = Partial<Pick<ShiftBreak, 'start' | 'end' | 'length' | 'type'>>;

export function findBreak({ account }: World, id: number): ShiftBreak {
  const taken = findById(account.shiftBreaks, id);
  if (!taken) throw notFound('break');

  return taken;
}

export function createBreak(world: World, time: Time, fields: BreakFields, actorId: number): ShiftBreak {
  const { start = null, end = null, length = 0, type = BREAK_TYPE.unpaid } = fields;
  const span = completeBreak({ start, end, length });
  checkBreak(world, { ...span, time_id: time.id });

  const taken = addBreak(world.account, { ...span, type, time_id: time.id, creator_id: actorId });
  world.noteChange();

  return taken;
}

/** A new length alone moves the end. */
export function editBreak(world: World, taken: ShiftBreak, fields: BreakFields): ShiftBreak {
  const { start = taken.start, type = taken.type } = fields;
  const { end = fields.length === undefined ? taken.end : null } = fields;
  const { length = start === null ? taken.length : 0 } = fields;

  const span = completeBreak({ start, end, length });
  checkBreak(world, { ...taken, ...span });

  Object.assign(taken, span, { type });
  world.noteChange();

  return taken;
}

export function deleteBreak(world: World, taken: ShiftBreak): void {
  const { shiftBreaks } = world.account;

  shiftBreaks.splice(shiftBreaks.indexOf(taken), 1);
  world.noteChange();
}

function checkBreak({ account }: World, taken: BreakSpan & { id?: number; time_id: number }): void {
  const { start, end, length } = taken;
  if (start === null && length <= 0) throw invalid('A break needs a start or a length');
  if (start !== null && end !== null && end < start) throw invalid('A break cannot end before it starts');

  const others = account.shiftBreaks.filter(
    ({ id, time_id }) => time_id === taken.time_id && id !== taken.id,
  );
  if (isRunning(taken) && others.some(isRunning)) throw invalid('A break is already running');
}
