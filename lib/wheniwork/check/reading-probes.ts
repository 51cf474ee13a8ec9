import { z } from 'zod';
import { after, before, DAY } from '@/lib/time/spans';
import { countOf } from '@/lib/words';
import type { Answer, Query, WiwApi } from '../api/client';
import { parseDate } from '../api/dates';
import { unless } from '../api/errors';
import { dateOrNull } from '../api/fields';
import { ENTITIES } from '../mirror/catalogue';
import { accounts, DIRECTORY } from '../mirror/entities/directory';
import type { WiwShift } from '../mirror/entities/shifts';
import { shifts } from '../mirror/entities/shifts';
import { asInstants } from '../mirror/entities/windows';
import type { Entity } from '../mirror/entity';
import { fetchList, readAnswer } from '../mirror/reading';
import { WIDEST_DAYS } from '../scans/shift-windows';
import type { Probe } from './finding';
import { failProbe, note, ok } from './finding';
import { BIDS_BY_ID, SWAP_RECIPIENTS } from './request-probes';
import { ELIGIBLE_LIST } from './shifts/eligible-probe';
import { BREAKS } from './times/break-probe';

export interface Reader {
  api: WiwApi;
  /** From WIW_USER_ID. */
  userId?: number;
}

const ROLES: Record<number, string> = { 1: 'admin', 2: 'manager', 3: 'employee', 5: 'supervisor' };
const memberships = z.object({
  users: z.array(z.object({ id: z.coerce.number(), role: z.coerce.number() })),
});

export const LOGIN: Probe<Reader> = {
  assumption: 'The key and the login work',
  ifItFails: 'Nothing works. Check the WIW_* settings.',

  async run({ api }) {
    const [account] = (await fetchList(api, accounts)).rows;

    return account
      ? ok(`${account.company}, in ${account.timezone_name}`, 'Locum can connect.')
      : failProbe('No account.');
  },
};

export async function findOwnUser({
  api,
  userId,
}: Reader): Promise<{ id: number; role: number } | undefined> {
  const { users = [] } =
    memberships.safeParse((await api.read('/2/login', { show_pending: true })).body).data ?? {};

  return users.find(({ id }) => id === userId) ?? users[0];
}

const ROLE: Probe<Reader> = {
  assumption: 'The API user is an admin or a manager',
  ifItFails: 'Scans would miss drafts and other schedules, and takes and punches would be refused.',

  async run(reader) {
    const name = ROLES[(await findOwnUser(reader))?.role ?? 0] ?? 'unknown';

    return name === 'admin' || name === 'manager'
      ? ok(name, 'It sees every schedule.')
      : failProbe(`Its role is ${name}.`);
  },
};

function entityProbe(entity: Entity): Probe<Reader> {
  const isNeeded = entity === shifts || DIRECTORY.includes(entity);
  const loss = {
    wiw_times: 'Punches will not pass between the time clocks.',
    wiw_payrolls: "Pay periods will follow Locum's settings, and must be closed here.",
    wiw_requests: 'Time off will not stop a take.',
  }[String(entity.table)];

  return {
    assumption: `The ${entity.label} can be read`,
    ifItFails: 'The scan that reads them would fail.',

    async run({ api }) {
      const now = new Date();
      const window = (entity === shifts ? asInstants : entity.windows?.query)?.(
        before(now, 30 * DAY),
        after(now, 30 * DAY),
      );
      const page = entity.paging && { page: entity.paging.firstPage, limit: entity.paging.limit };

      const request = fetchList(api, entity, { ...window, ...page });
      const reading = await (isNeeded
        ? request
        : request.catch(unless('forbidden', 'not_found', 'rejected')));
      if (!reading) return note('Refused', loss ?? 'They will not be mirrored. No feature needs them.');

      const { rows, unreadable } = reading;
      if (!unreadable[0]) return ok(`${rows.length} read`, 'They will be mirrored.');

      const seen = `${rows.length} read, ${unreadable.length} not. ${unreadable[0].reason}`;

      return rows.length === 0 ? failProbe(seen) : note(seen, 'Scans will skip and report those.');
    },
  };
}

function listAhead({ api }: Reader, fromDay: number, toDay: number, query?: Query): Promise<Answer> {
  const start = new Date(Math.floor(Date.now() / DAY) * DAY);

  return api.read(shifts.path, {
    ...shifts.query,
    ...query,
    start: after(start, fromDay * DAY),
    end: after(start, toDay * DAY),
  });
}

const rawDates = z
  .array(z.object({ start_time: z.unknown(), notified_at: z.unknown().optional() }))
  .catch([]);

const DATES: Probe<Reader> = {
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

/** Halved by its shifts and not by its days, since a half that held them all would be capped just as the whole is. */
function findMiddleDay(rows: WiwShift[]): number {
  const days = rows.map((row) => Math.floor(row.start_time.getTime() / DAY) - Math.floor(Date.now() / DAY));
  const median = days.toSorted((a, b) => a - b)[Math.floor(days.length / 2)] ?? 0;

  return Math.min(Math.max(median, 1), WIDEST_DAYS - 1);
}

const RANGE: Probe<Reader> = {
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

const OPEN_SHIFTS: Probe<Reader> = {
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

export const READING_PROBES: Probe<Reader>[] = [
  ROLE,
  ...[shifts, ...ENTITIES.filter((entity) => entity !== accounts)].map(entityProbe),
  BREAKS,
  BIDS_BY_ID,
  SWAP_RECIPIENTS,
  DATES,
  RANGE,
  ELIGIBLE_LIST,
  OPEN_SHIFTS,
];
