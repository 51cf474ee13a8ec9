// Whether the lists that the shift scans read can be trusted.
import { z } from 'zod';
import { after, DAY } from '@/lib/time/spans';
import type { Answer, Query, WiwApi } from '@/lib/wheniwork/api/client';
import { parseDate } from '@/lib/wheniwork/api/dates';
import { dateOrNull } from '@/lib/wheniwork/api/fields';
import type { WiwShift } from '@/lib/wheniwork/mirror/entities/shifts';
import { shifts } from '@/lib/wheniwork/mirror/entities/shifts';
import { readAnswer } from '@/lib/wheniwork/mirror/reading';
import { WIDEST_DAYS } from '@/lib/wheniwork/scans/shift-windows';
import { countOf } from '@/lib/words';
import type { Probe } from '../finding';
import { failProbe, note, ok } from '../finding';

type Reader = { api: WiwApi };

const rawDates = z
  .array(z.object({ start_time: z.unknown(), notified_at: z.unknown().optional() }))
  .catch([]);

export const DATES: Probe<Reader> = {
  assumption: 'Dates come in forms that Locum reads',
  ifItFails: 'Shifts would be skipped, or shown at the wrong hour.',

  async run(reader) {
    const values = rawDates.parse((await listAhead(reader, -30, 30)).body.shifts).flatMap(Object.values);
    const texts = values.filter((value) => typeof value === 'string');
    if (texts.length === 0) return note('No shift within 30 days', 'Check again when there is one.');

    const strange = texts.find((text) => parseDate(text) === undefined);
    if (strange) failProbe(`"${strange.slice(0, 40)}" is not a known form.`);

    const real = texts.filter((text) => parseDate(text));
    if (!real.every((text) => /(Z|GMT|UTC|[+-]\d{1,2}:?\d\d)$/.test(text)))
      failProbe('Some have no time zone.');

    const blanks = new Set(
      values
        .filter((value) => value === null || !parseDate(String(value)))
        .map((value) => JSON.stringify(value)),
    );

    return ok(
      `"${real[0]}"; for none, ${[...blanks].slice(0, 4).join(' or ') || 'nothing seen'}`,
      'Times and approvals will be right.',
    );
  },
};

export const RANGE: Probe<Reader> = {
  assumption: `A list of ${WIDEST_DAYS} days of shifts is whole`,
  ifItFails: 'A scan would miss shifts, and hold or make deletions that are not real.',

  async run(reader) {
    const shiftsIn = async (from: number, to: number): Promise<WiwShift[]> =>
      readAnswer(shifts, await listAhead(reader, from, to)).rows;

    const rows = await shiftsIn(0, WIDEST_DAYS);
    const middle = findMiddleDay(rows);
    const parts = [...(await shiftsIn(0, middle)), ...(await shiftsIn(middle, WIDEST_DAYS))];

    const whole = new Set(rows.map(({ id }) => id));
    const halves = new Set(parts.map(({ id }) => id));

    // The same sign by which a scan knows to narrow its window.
    if (whole.size < halves.size && whole.size > 0 && whole.size % 50 === 0) {
      return note(
        `An answer stops at ${whole.size} shifts`,
        'Scans will use narrower windows, and more requests.',
      );
    }
    if (whole.size < halves.size)
      failProbe(`It showed ${whole.size} shifts, and its two halves ${halves.size}.`);

    const wide = await listAhead(reader, 0, 120);
    const end = dateOrNull.safeParse(wide.body.end).data;
    const isCut = end && end < after(new Date(), 100 * DAY);
    const isEmpty = whole.size > 0 && readAnswer(shifts, wide).rows.length === 0;

    return ok(
      `${countOf(whole.size, 'shift')}; one of 120 days is ${isEmpty ? 'empty' : isCut ? 'cut short' : 'not cut'}`,
      'Scans will see every shift.',
    );
  },
};

export const OPEN_SHIFTS: Probe<Reader> = {
  assumption: 'The open-only list covers every schedule',
  ifItFails: 'The open-shift scan would look up the missing ones again every time, and shopping would lag.',

  async run(reader) {
    const openIn = async (query?: Query): Promise<WiwShift[]> =>
      readAnswer(shifts, await listAhead(reader, 1, 8, query)).rows.filter(
        (row) => row.user_id === 0 && row.published,
      );

    const all = await openIn();
    const listed = new Set((await openIn({ include_onlyopen: true })).map(({ id }) => id));
    const missed = all.filter(({ id }) => !listed.has(id));

    if (all.length === 0) return note('No open shift in the next week', 'Check again when there is one.');
    if (missed.length > 0) failProbe(`It left out ${missed.length} of ${all.length}.`);

    return ok(
      `All ${all.length}, in ${countOf(new Set(all.map((row) => row.location_id)).size, 'schedule')}`,
      'Shift shopping will stay fresh.',
    );
  },
};

function listAhead({ api }: Reader, fromDay: number, toDay: number, query?: Query): Promise<Answer> {
  const start = new Date(Math.floor(Date.now() / DAY) * DAY);

  return api.read(shifts.path, {
    ...shifts.query,
    ...query,
    start: after(start, fromDay * DAY),
    end: after(start, toDay * DAY),
  });
}

/** Halved by its shifts and not by its days, since a half that held them all would be capped just as the whole is. */
function findMiddleDay(rows: WiwShift[]): number {
  const days = rows.map((row) => Math.floor(row.start_time.getTime() / DAY) - Math.floor(Date.now() / DAY));
  const median = days.toSorted((a, b) => a - b)[Math.floor(days.length / 2)] ?? 0;

  return Math.min(Math.max(median, 1), WIDEST_DAYS - 1);
}
