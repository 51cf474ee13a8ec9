import { randomUUID } from 'node:crypto';
import type { Reply } from '@/components/ui/forms/action-form';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { compareVersions } from '@/lib/audit/compare';
import { zoneOfHospital } from '@/lib/hospitals/hospital';
import type { Person } from '@/lib/people/person';
import { isSameValue, pick } from '@/lib/records';
import type { NewPlan } from '@/lib/shifts/create';
import { readEnd, readStart, settleEnd, type TypedEnd } from '@/lib/shifts/desk/hours';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import { changeBetween, listRepeatDays, MOST_REPEATS, toPlan } from '@/lib/shifts/desk/sketch';
import type { MoveResult, Target } from '@/lib/shifts/moves/move';
import type { Plan } from '@/lib/shifts/moves/plan';
import { MOST_PLACES, PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import { previewEdit } from '@/lib/shifts/preview/edits';
import type { FormEdit } from '@/lib/shifts/series/edit-following';
import { findShift, getShift } from '@/lib/shifts/shift';
import { addDays, parseDay } from '@/lib/time/days';
import { NOT_A_TIME } from '@/lib/time/zones';
import { parseTarget } from '../actions/bulk';
import { confirmButton, readConfirmation } from '../actions/confirmations';
import { field, readForm, replyTo, single } from '../actions/form';
import { type Unwritten, writeOnceConfirmed } from '../actions/previewed-write';
import { readTextField } from '../input';
import { locum } from '../locum';

// The form for a shift, which the office and hospitals' managers share.

const SKETCH = {
  hospital_id: field.idOrNone('a hospital'),
  region_id: field.idOrNone('a region'),
  position_id: field.idOrNone('a position'),
  day: field.day('The day'),
  from: single('The start must be a time of day before 24:00, like 08:30 or 8:30 pm.', readStart),
  to: single('The end must be a time of day, like 08:30 or 8:30 pm.', readEnd),
  extraDays: field.whole('The length in days', 0, 400, 0),
  break_minutes: field.whole('The break', 0, 10_000, 0),
  places: field.whole('Openings', 1, MOST_PLACES, 1),
  notes: field.text('Notes', 10_000),
};

// A checkbox sends "on" or nothing, and `seen` spells out "true" or "false".
const EDITED = { ...SKETCH, needs_dea: single('', (text) => text !== '' && text !== 'false') };

const REPEAT = {
  weekdays: field.ids,
  until: single('The end of the repeat must be a date.', (text) => (text ? parseDay(text) : null)),
};

/** What an end means can depend on the start. */
function withEnd<T extends { from: string; to: TypedEnd }>(
  given: T | { problem: string },
): (Omit<T, 'to'> & { to: string }) | { problem: string } {
  return 'to' in given ? { ...given, to: settleEnd(given.from, given.to) } : given;
}

/** One plan, or one for each day of a series. */
export async function readPlans(form: FormData): Promise<NewPlan[] | { problem: string }> {
  const sketch = withEnd(readForm(form, SKETCH));
  if ('problem' in sketch) return sketch;

  const repeat = readForm(form, REPEAT);
  if ('problem' in repeat) return repeat;

  const { until, weekdays } = repeat;
  if (!until && weekdays.length > 0) return { problem: 'Say until when it repeats.' };
  if (until && until < sketch.day) return { problem: 'The repeat must not end before the first shift.' };
  if (until && until > addDays(sketch.day, 366)) return { problem: 'A shift can repeat for at most a year.' };

  const days = listRepeatDays(sketch.day, until ? { until, weekdays } : undefined);
  if (days.length === 0) return { problem: 'None of the ticked days falls between those dates.' };
  if (days.length > MOST_REPEATS) return { problem: `At most ${MOST_REPEATS} shifts can be made at once.` };

  const zone = await zoneOfHospital(locum().db, sketch.hospital_id);
  const plans = days.flatMap((day) => toPlan({ ...sketch, day }, zone) ?? []);

  if (plans.length < days.length) return { problem: NOT_A_TIME };

  const series_id = plans.length > 1 ? randomUUID() : null;

  return plans.map((plan) => ({ ...plan, series_id }));
}

interface Edit extends FormEdit {
  target: Target;
  change: Partial<Plan>;
  zone: string;
}

type Editor = (tx: Tx, acting: Acting, target: Target, change: Partial<Plan>) => Promise<MoveResult>;

/** Saves what the form's user changed. If somebody else got there first, it shows both versions instead. */
export async function saveEditFrom(person: Person, form: FormData, save: Editor): Promise<Reply> {
  const edit = await readEdit(form);
  if ('problem' in edit) return edit;

  const acting = await locum().acting();
  const before = await findShift(locum().db, edit.target.id);

  const outcome = await writeOnceConfirmed(person, form, {
    write: (tx) => save(tx, acting, edit.target, edit.change),
    preview: (tx, after) => previewEdit(tx, { before, after }, acting.now),
  });

  return 'written' in outcome ? replyTo(outcome.written) : replyToUnsaved(form, edit, outcome);
}

export async function readEdit(form: FormData): Promise<Edit | { problem: string }> {
  const typed = withEnd(readForm(form, EDITED));
  if ('problem' in typed) return typed;

  const seen = withEnd(readForm(new URLSearchParams(readTextField(form, 'seen')), EDITED));
  const target = parseTarget(readConfirmation(form, 'version') ?? form.getAll('shift').at(-1));
  if ('problem' in seen || !target) return { problem: 'This form is out of date. Reload the page.' };

  const zone = await zoneOfHospital(locum().db, typed.hospital_id);
  const change = changeBetween(seen, typed, zone);

  return change ? { target, seen, typed, change, zone } : { problem: NOT_A_TIME };
}

export async function replyToUnsaved(
  form: FormData,
  edit: Edit,
  { reply, refusal }: Unwritten,
): Promise<Reply> {
  return refusal?.refused === 'changed' ? showBothVersions(form, edit) : reply;
}

async function showBothVersions(form: FormData, { target, seen, change, zone }: Edit): Promise<Reply> {
  const { db } = locum();
  const current = await getShift(db, target.id);
  const opened = toPlan(seen, zone);

  const touched = PLAN_FIELDS.filter((name) => name in change || !isSameValue(opened?.[name], current[name]));
  const theirs = pick(current, ['status', ...touched]);
  const changes = await compareVersions(db, 'shifts', theirs, { ...theirs, ...change }, zone);

  return {
    problem: 'Somebody changed this shift while you had it open. Close this to keep their version.',
    table: {
      columns: ['Field', 'Theirs', 'With yours'],
      rows: changes.map(({ label, was = '', now = '' }) => [label, was, now]),
    },
    insist: confirmButton(form, 'Save mine anyway', 'version', writeShiftItem(current)),
  };
}
