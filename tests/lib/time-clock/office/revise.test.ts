import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { getShift } from '@/lib/shifts/shift';
import { after, DAY, HOUR, MINUTE, type Span } from '@/lib/time/spans';
import { parseInstant } from '@/lib/time/zones';
import { findEntry } from '@/lib/time-clock/entry';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { declineCorrection, listAskedDays } from '@/lib/time-clock/office/corrections';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { listPunches } from '@/lib/time-clock/office/sheet';
import { recordPunch } from '@/lib/time-clock/punch';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { createDatabase } from '@/tests/support/database';
import { type Act, accepted, actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import { insertDoctor, insertShift } from '@/tests/support/records';

const START = new Date('2027-11-01T13:00:20Z');
const END = after(START, 8 * HOUR);
const NOW = new Date('2027-11-10T12:00:00Z');

let db: Db;
let drop: () => Promise<void>;
let admin: Person;
let act: Act;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
  act = actingAs(db, admin, 'standalone', NOW);
});
afterAll(() => drop());

/** A doctor of their own with an approved shift, on which they punched at these times. */
async function worked(...times: Date[]) {
  const doctor = await insertDoctor(db);
  const shift = await insertShift(db, {
    starts_at: times[0] ?? START,
    doctor_id: doctor.id,
    approved_at: START,
  });
  const given = { personId: doctor.id, shiftId: shift.id, isOffline: true, position: null, note: '' };
  let id = 0;

  for (const [index, at] of times.entries()) {
    const request = {
      ...given,
      key: randomUUID(),
      at: at.getTime(),
      direction: index ? 'out' : 'in',
    } as const;
    id = accepted(await act((tx, acting) => recordPunch(tx, acting, doctor, request))).punch!.entry_id;
  }

  const ask = (reason: string) =>
    act((tx) => requestCorrection(tx, { doctorId: doctor.id, entryId: id, shiftId: shift.id, reason }));
  const requests = () =>
    db.selectFrom('corrections').selectAll().where('doctor_id', '=', doctor.id).execute();

  return { entry: { id }, shift, ask, requests };
}

const adjust = (entry: { id: number }, span: Partial<Span>, reason = 'Stayed on') =>
  act((tx, acting) => adjustEntry(tx, acting, entry, { starts_at: START, ends_at: END, ...span }, reason));
const approve = (entry: { id: number; stamp?: string }) =>
  act((tx, acting) => approveEntry(tx, acting, entry));
const add = (shift: { id: number }, reason = 'Forgot') =>
  act((tx, acting) => addEntry(tx, acting, shift.id, { starts_at: START, ends_at: END }, reason));

test('an adjustment leaves the punches, answers the request, and needs approving again', async () => {
  const { entry, shift, ask, requests } = await worked(START, END);
  const punches = await listPunches(db, entry.id);
  const ends_at = after(END, HOUR);
  await approve(entry);
  await ask('I left at 6');

  expect(await adjust(entry, { ends_at })).toMatchObject({
    ends_at,
    adjustment: 'Stayed on',
    approved_at: null,
  });
  expect(await listPunches(db, entry.id)).toEqual(punches);
  expect(await requests()).toMatchObject([{ answer: 'Stayed on', resolved_at: expect.any(Date) }]);
  expect(await getShift(db, shift.id)).toMatchObject({ clocked_out_at: ends_at });
});

test('a time that the form left alone keeps its seconds', async () => {
  const { entry } = await worked(START, END);

  expect(await adjust(entry, { starts_at: new Date('2027-11-01T13:00:00Z') })).toMatchObject({
    starts_at: START,
  });
});

test('a time that the form left alone stays put, even in the hour that the clocks repeat', async () => {
  const [starts_at, ends_at] = [new Date('2027-11-06T23:00:00Z'), new Date('2027-11-07T06:30:00Z')];
  const { entry } = await worked(starts_at, ends_at);

  const typed = {
    starts_at: after(starts_at, MINUTE),
    ends_at: parseInstant('2027-11-07T01:30', 'America/New_York'),
  };

  expect(await adjust(entry, typed)).toMatchObject({ starts_at: typed.starts_at, ends_at });
});

test('an adjustment that makes no sense is refused, and answers no request', async () => {
  const { entry, ask, requests } = await worked(START, END);
  await ask('I left at 6');

  expect(outcomeOf(await adjust(entry, {}, ''))).toBe('needs_reason');
  expect(outcomeOf(await adjust(entry, { ends_at: after(START, -HOUR) }))).toBe('backwards');
  expect(outcomeOf(await adjust(entry, { ends_at: after(NOW, HOUR) }))).toBe('in_future');
  expect(outcomeOf(await adjust(entry, { ends_at: after(START, 8 * DAY) }))).toBe('too_long');
  expect(await requests()).toMatchObject([{ resolved_at: null }]);
});

test('an entry is approved once, when it has ended, and as the admin saw it', async () => {
  const { entry } = await worked(START);
  const stamp = writeEntryItem((await findEntry(db, entry.id))!).split(':')[1];

  expect(outcomeOf(await approve(entry))).toBe('still_open');
  await adjust(entry, {});

  expect(outcomeOf(await approve({ ...entry, stamp }))).toBe('changed');
  expect(await approve(entry)).toMatchObject({ approved_at: NOW });
  expect(outcomeOf(await approve(entry))).toBe('already_approved');
});

test('adding missing time completes the shift and answers the request, once', async () => {
  const { shift, ask, requests } = await worked();
  await ask('My phone was flat');

  expect(outcomeOf(await add(shift, ''))).toBe('needs_reason');
  expect(await add(shift)).toMatchObject({ source: 'office', doctor_id: shift.doctor_id });
  expect(await getShift(db, shift.id)).toMatchObject({ status: 'completed' });
  expect(await requests()).toMatchObject([{ answer: 'Forgot' }]);
  expect(outcomeOf(await add(shift))).toBe('overlap');
  expect(outcomeOf(await add(await insertShift(db)))).toBe('no_doctor');
});

test('a deleted entry stays on record with its punches, and its shift is a no-show', async () => {
  const { entry, shift } = await worked(START, END);
  const remove = (reason: string) => act((tx, acting) => deleteEntry(tx, acting, entry, reason));

  expect(outcomeOf(await remove(''))).toBe('needs_reason');
  expect(await remove('Wrong day')).toMatchObject({ deleted_at: NOW });
  expect(await listPunches(db, entry.id)).toHaveLength(2);
  expect(await getShift(db, shift.id)).toMatchObject({ status: 'no_show' });
  expect([await remove('Again'), await approve(entry)].map(outcomeOf)).toEqual(['gone', 'gone']);
});

test('a request can be declined with an answer, once', async () => {
  const { shift, ask, requests } = await worked(START, END);
  await ask('I left at 6');
  const [request] = await requests();
  const decline = async (answer: string) =>
    outcomeOf(await act((tx) => declineCorrection(tx, request!.id, answer)));
  const asked = { doctor_id: shift.doctor_id, at: START };

  expect(await listAskedDays(db)).toContainEqual(asked);
  expect([await decline(''), await decline('No'), await decline('No')]).toEqual([
    'needs_reason',
    'done',
    'already_answered',
  ]);
  expect(await listAskedDays(db)).not.toContainEqual(asked);
});

test('time is read-only in mirror mode', async () => {
  const { entry, shift } = await worked(START, END);
  const inMirror = actingAs(db, admin, 'mirror', NOW);

  expect(outcomeOf(await inMirror((tx, acting) => approveEntry(tx, acting, entry)))).toBe('read_only');
  expect(outcomeOf(await inMirror((tx, acting) => addEntry(tx, acting, shift.id, shift, 'Why')))).toBe(
    'read_only',
  );
});
