import { randomUUID } from 'node:crypto';
import { refresh } from 'next/cache';
import type { Reply } from '@/components/ui/action-form';
import { compareVersions } from '@/lib/audit/compare';
import { zoneOfHospital } from '@/lib/hospitals/hospital';
import { isSameValue, pick } from '@/lib/records';
import { isRefusal } from '@/lib/refusal';
import type { NewPlan } from '@/lib/shifts/create';
import { itemOf } from '@/lib/shifts/desk/item';
import { changeBetween, daysOf, MOST_REPEATS, planOf } from '@/lib/shifts/desk/sketch';
import type { MoveResult, Target } from '@/lib/shifts/moves/move';
import type { Plan } from '@/lib/shifts/moves/plan';
import { PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import { getShift } from '@/lib/shifts/shift';
import { addDays, dayOf } from '@/lib/time/days';
import { NOT_A_TIME } from '@/lib/time/zones';
import { targetOf } from './bulk';
import { field, readForm, replyTo, single } from './form';
import { textOf } from './input';
import { locum } from './locum';

// The form for a shift, which the office and hospitals' managers share.

const SKETCH = {
  hospital_id: field.idOrNone('a hospital'),
  region_id: field.idOrNone('a region'),
  position_id: field.idOrNone('a position'),
  day: field.day('The day'),
  from: field.time('The start'),
  to: field.time('The end'),
  extraDays: field.whole('The length in days', 0, 400, 0),
  break_minutes: field.whole('The break', 0, 10_000, 0),
  places: field.whole('Places', 1, 100, 1),
  notes: field.text('Notes', 10_000),
};

const REPEAT = {
  weekdays: field.ids,
  until: single('The end of the repeat must be a date.', (text) => (text ? dayOf(text) : null)),
};

/** One plan, or one for each day of a series. */
export async function plansIn(form: FormData): Promise<NewPlan[] | { problem: string }> {
  const sketch = readForm(form, SKETCH);
  if ('problem' in sketch) return sketch;

  const repeat = readForm(form, REPEAT);
  if ('problem' in repeat) return repeat;

  const { until, weekdays } = repeat;
  if (!until && weekdays.length > 0) return { problem: 'Say until when it repeats.' };
  if (until && until < sketch.day) return { problem: 'The repeat must not end before the first shift.' };
  if (until && until > addDays(sketch.day, 366)) return { problem: 'A shift can repeat for at most a year.' };

  const days = daysOf(sketch.day, until ? { until, weekdays } : undefined);
  if (days.length === 0) return { problem: 'None of the ticked days falls between those dates.' };
  if (days.length > MOST_REPEATS) return { problem: `At most ${MOST_REPEATS} shifts can be made at once.` };

  const zone = await zoneOfHospital(locum().db, sketch.hospital_id);
  const plans = days.flatMap((day) => planOf({ ...sketch, day }, zone) ?? []);

  if (plans.length < days.length) return { problem: NOT_A_TIME };

  const series_id = plans.length > 1 ? randomUUID() : null;

  return plans.map((plan) => ({ ...plan, series_id }));
}

type Editor = (target: Target, change: Partial<Plan>) => Promise<MoveResult>;

/** Saves what the form's user changed. If somebody else got there first, it shows both versions instead. */
export async function editFrom(form: FormData, edit: Editor): Promise<Reply> {
  const typed = readForm(form, SKETCH);
  if ('problem' in typed) return typed;

  const seen = readForm(new URLSearchParams(textOf(form, 'seen')), SKETCH);
  const target = targetOf(form.getAll('shift').at(-1));
  if ('problem' in seen || !target) return { problem: 'This form is out of date. Reload the page.' };

  const zone = await zoneOfHospital(locum().db, typed.hospital_id);
  const change = changeBetween(seen, typed, zone);
  if (!change) return { problem: NOT_A_TIME };

  const result = await edit(target, change);
  if (!isRefusal(result) || result.refused !== 'changed') return replyTo(result);

  refresh();

  return bothVersions(target.id, { ...planOf(seen, zone) }, change, zone);
}

async function bothVersions(
  id: number,
  seen: Partial<Plan>,
  change: Partial<Plan>,
  zone: string,
): Promise<Reply> {
  const { db } = locum();
  const current = await getShift(db, id);

  const touched = PLAN_FIELDS.filter((name) => name in change || !isSameValue(seen[name], current[name]));
  const theirs = pick(current, ['status', ...touched]);
  const changes = await compareVersions(db, 'shifts', theirs, { ...theirs, ...change }, zone);

  return {
    problem: 'Somebody changed this shift while you had it open. Close this to keep their version.',
    table: {
      columns: ['Field', 'Theirs', 'With yours'],
      rows: changes.map(({ label, was = '', now = '' }) => [label, was, now]),
    },
    insist: { label: 'Save mine anyway', name: 'shift', value: itemOf(current) },
  };
}
