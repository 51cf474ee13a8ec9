import type { Insertable } from 'kysely';
import { expect, test } from 'vitest';
import type { Punches, TimeEntries } from '@/db/types';
import { after, HOUR } from '@/lib/time/spans';
import type { Flag } from '@/lib/time-clock/flags';
import { countFlagged } from '@/lib/time-clock/office/count-flagged';
import { listSheet } from '@/lib/time-clock/office/sheet';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor, insertShift } from '@/tests/support/records';

const NOW = new Date('2027-03-20T12:00Z');
const DAYS = { first: '2027-03-08', last: '2027-03-14' };

const at = (hours: number) => after(new Date('2027-03-09T13:00Z'), hours * HOUR);
const aBreak = (start: Date | null) => ({
  start: start?.toISOString() ?? null,
  end: null,
  minutes: 30,
  isPaid: false,
});

type EntryFields = Partial<Insertable<TimeEntries>>;

interface Case {
  entry?: EntryFields;
  punch?: Partial<Insertable<Punches>>;
  /** The doctor's other entry, which is approved. */
  second?: EntryFields;
  isShared?: boolean;
  parked?: { conflict: string | null };
}

const EARLIER = {
  approved_at: NOW.toISOString(),
  doctor_id: 1,
  starts_at: at(0).toISOString(),
  ends_at: at(7).toISOString(),
  break_minutes: 0,
};

/** Each is the only thing amiss with one doctor's eight hours. An adjustment alone needs no look. */
const CASES: Record<Exclude<Flag, 'adjusted'>, Case> = {
  changed_after_approval: { entry: { earlier_approval: EARLIER } },
  deleted: { entry: { deleted_at: NOW, earlier_approval: EARLIER } },
  overlap: { entry: { approved_at: NOW }, second: { starts_at: at(-400), ends_at: at(1) } },
  conflict: { punch: { direction: 'break_start' } },
  two_doctors: { isShared: true },
  over_long: { entry: { ends_at: at(12) } },
  outside_shift: { entry: { starts_at: at(12), ends_at: at(13) } },
  differs: { entry: { approved_at: NOW }, parked: { conflict: '{}' } },
  unsent: { parked: { conflict: null } },
  missed_clock_in: { entry: { starts_at: at(8) }, punch: { direction: 'out' } },
  unended_break: { entry: { breaks_taken: [aBreak(at(4))] } },
  two_breaks: { entry: { breaks_taken: [aBreak(null), { ...aBreak(at(4)), end: at(5).toISOString() }] } },
  off_site: { punch: { verdict: 'off_site' } },
  uncertain: { punch: { verdict: 'uncertain' } },
  no_location: { punch: { verdict: 'no_location' } },
  offline: { punch: { is_offline: true } },
  missed_clock_out: { entry: { ends_at: null, missed_at: NOW } },
  no_shift: { entry: { shift_id: null } },
};

test("Today's count of flagged punches misses no flag that the timesheet shows", async () => {
  const { db } = await aDatabase();

  async function arrange({ entry, punch, second, isShared, parked }: Case) {
    const { id: doctor_id } = await insertDoctor(db);
    const hours = { starts_at: at(0), ends_at: at(8) };
    const { id: shift_id } = await insertShift(db, { ...hours, doctor_id });

    const add = (fields?: EntryFields) =>
      db
        .insertInto('time_entries')
        .values({ ...hours, doctor_id, shift_id, source: 'office', ...fields })
        .returning('id')
        .executeTakeFirstOrThrow();

    const { id } = await add(entry);
    await db
      .insertInto('punches')
      .values({ entry_id: id, direction: 'in', punched_at: at(0), verdict: 'on_site', ...punch })
      .execute();

    if (second) await add({ ...second, shift_id: null, approved_at: NOW });
    if (isShared) await add({ doctor_id: (await insertDoctor(db)).id, approved_at: NOW });

    if (parked) {
      const push = { kind: 'time entry', record: `time entry ${id}`, summary: '', payload: '{}', ...parked };
      await db
        .insertInto('outbox')
        .values({ ...push, channel: 'push', state: 'parked' })
        .execute();
    }
  }

  for (const one of [{}, ...Object.values(CASES)]) await arrange(one);

  const lines = await listSheet(db, { ...DAYS, view: 'flagged' }, NOW);

  expect(new Set(lines.flatMap(({ flags }) => flags))).toEqual(new Set(Object.keys(CASES)));
  expect(lines).toHaveLength(Object.keys(CASES).length);
  expect(await countFlagged(db, DAYS, NOW)).toBe(lines.length);
});
