import { expect, test } from 'vitest';
import { getOfficeDay } from '@/lib/office/day';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { stampShift } from '@/lib/shifts/moves/move';
import { releaseShift } from '@/lib/shifts/release';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { listLateTakes } from '@/lib/shifts/takes/late';
import { listForbiddenTakes } from '@/lib/shifts/takes/roster-refusals';
import { listCandidates } from '@/lib/staffing/candidates';
import { type CoverCall, findCover } from '@/lib/staffing/find-cover';
import { after, HOUR } from '@/lib/time/spans';
import { accepted, outcomeOf } from '@/tests/support/office';
import { sharedCompany } from '@/tests/support/shared-company';
import { aHospital, readMail, takeAs } from '@/tests/support/staff';
import { actAs, inHours } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

async function aSickCall(facts = {}) {
  const site = await aHospital(company);
  const [ann, ben, cy] = [
    await site.doctor('Ann Reyes'),
    await site.doctor('Ben Okafor'),
    await site.doctor('Cy Lund'),
  ];
  const booked = await site.shift(ann, facts);

  const call = (given: Partial<CoverCall> = {}, shift: Shift = booked, stamp?: string) =>
    site.asAdmin((tx, acting) =>
      findCover(tx, acting, { id: shift.id, stamp }, { reason: 'Has the flu', ask: 'all', ...given }),
    );

  return { ...site, ann, ben, cy, booked, call };
}

const namesIn = (doctors: { name: string }[]) => doctors.map(({ name }) => name);

test('one step records why, reopens the shift and asks all who fit. The first to take it has it', async () => {
  const { admin, manager, ann, ben, cy, booked, call, doctor, shift } = await aSickCall({
    needs_approval: true,
  });
  const busy = await doctor('Dee Busy');
  await shift(busy, { starts_at: booked.starts_at });

  expect(namesIn(accepted(await call()).asked)).toEqual(['Ben Okafor', 'Cy Lund']);
  expect(
    await company.db.selectFrom('shift_activity').selectAll().where('shift_id', '=', booked.id).execute(),
  ).toMatchObject([{ verb: 'call_off', reason: 'Has the flu', doctor_id: ann.id, actor_id: admin.id }]);

  const asking = await readMail(company);
  expect(asking(ben)).toEqual([
    expect.stringMatching(new RegExp(`^Can you cover\\?.*/shifts/${booked.id}`, 's')),
  ]);
  expect(asking(ann)).toEqual([expect.stringContaining('no longer on your schedule')]);
  expect(asking(manager)).toEqual([expect.stringContaining('Ann Reyes is no longer coming.')]);
  expect([...asking(busy), ...asking(admin)]).toEqual([]);
  expect([ben, cy, manager].flatMap(asking).join()).not.toContain('flu');

  const results = await Promise.all([takeAs(company, ben, booked), takeAs(company, cy, booked)]);
  const winner = results[0].outcome === 'taken' ? ben : cy;

  expect(results.map(({ outcome }) => outcome).sort()).toEqual(['refused', 'taken']);
  expect(await getShift(company.db, booked.id)).toMatchObject({ doctor_id: winner.id, status: 'filled' });

  const told = await readMail(company);
  for (const person of [admin, manager])
    expect(told(person)).toEqual([expect.stringContaining(`Covered by ${winner.name}`)]);
});

test('only the chosen are asked, and the office learns whom to call and who can no longer take it', async () => {
  const { ben, cy, booked, call, doctor, shift } = await aSickCall();
  const noMail = await doctor('No Mail', { email: null });
  const muted = await doctor('Muted Mail', { muted_mail: ['cover-asked'] });
  const busy = await doctor('Dee Busy');
  await shift(busy, { starts_at: booked.starts_at });

  const { asked, unreached, unfit } = accepted(await call({ ask: [ben.id, noMail.id, muted.id, busy.id] }));

  expect([asked, unreached, unfit].map(namesIn)).toEqual([
    ['Ben Okafor'],
    ['Muted Mail', 'No Mail'],
    ['Dee Busy'],
  ]);
  expect((await readMail(company))(cy)).toEqual([]);
});

test('asking again reaches only new doctors, until the shift has moved or been given back', async () => {
  const { admin, ben, booked, call, asAdmin } = await aSickCall();
  const askAll = async () => namesIn(accepted(await call()).asked);

  await call({ ask: [ben.id] });
  expect(await askAll()).toEqual(['Cy Lund']);
  expect(await askAll()).toEqual([]);

  await asAdmin((tx, acting) =>
    editShift(tx, acting, { id: booked.id }, { ends_at: after(booked.ends_at, HOUR) }),
  );
  expect(await askAll()).toEqual(['Ben Okafor', 'Cy Lund']);

  await takeAs(company, ben, booked);
  await readMail(company);
  await actAs(company, ben, (tx, acting) => releaseShift(tx, acting, ben, booked.id));

  expect((await readMail(company))(admin)).toEqual([expect.stringContaining('It needs cover again.')]);
  expect(await askAll()).toEqual(['Ben Okafor', 'Cy Lund']);
});

test('a press that asks nobody new leaves the time of asking as it was', async () => {
  const { call } = await aSickCall();
  const { cover_asked_at } = accepted(await call()).shift;

  expect(accepted(await call()).shift).toMatchObject({ cover_asked_at });
});

test('with no mail server nobody is said to have been asked, and all are listed to call', async () => {
  const { asked, unreached } = accepted(await (await aSickCall()).call({ canSend: false }));

  expect([asked, unreached].map(namesIn)).toEqual([[], ['Ben Okafor', 'Cy Lund']]);
});

test('a second press cannot take the shift from the doctor who has just covered it', async () => {
  const { ben, booked, call } = await aSickCall();

  await call({}, booked, stampShift(booked));
  await takeAs(company, ben, booked);

  expect(outcomeOf(await call({}, booked, stampShift(booked)))).toBe('changed');
  expect(await getShift(company.db, booked.id)).toMatchObject({ doctor_id: ben.id });
});

test('nobody is asked for a shift that has gone, or that they are no longer free for, by the time that mail goes', async () => {
  const [first, second] = [await aSickCall(), await aSickCall()];

  await first.call();
  await second.call();
  await first.asAdmin((tx, acting) => cancelShift(tx, acting, { id: first.booked.id }, ''));
  await second.shift(second.ben, { starts_at: second.booked.starts_at });

  const mail = await readMail(company);
  expect([first.ben, second.ben, second.cy].map((doctor) => mail(doctor).length)).toEqual([0, 0, 1]);
});

test('a shift that has started can be covered, and no other that has started can be taken', async () => {
  const { ben, cy, booked, call, shift } = await aSickCall({ starts_at: inHours(-0.5) });
  const plain = await shift(undefined, { starts_at: booked.starts_at });
  await call();

  const { offers } = await listOffers(company.db, {
    doctor: ben,
    filters: { weekdays: [] },
    now: new Date(),
  });

  expect(offers.map(({ id }) => id)).toEqual([booked.id]);
  expect(await takeAs(company, cy, plain)).toMatchObject({ code: 'started' });
  expect(await takeAs(company, ben, booked)).toMatchObject({ shift: { status: 'filled' } });
  expect((await getOfficeDay(company.db, new Date())).missing.rows).toMatchObject([{ doctor_id: ben.id }]);
});

test('the office hears of a take that When I Work forbade, and a doctor of one that landed late, after its start too', async () => {
  const { ben, cy, booked, call } = await aSickCall({ starts_at: inHours(-0.5) });
  const { db } = company;
  const take = { shift_id: booked.id, check_at: new Date() };
  await call();

  await db
    .insertInto('takes')
    .values({ ...take, doctor_id: cy.id, state: 'refused', refusal: 'wiw_refused' })
    .execute();
  expect(await listForbiddenTakes(db, new Date())).toMatchObject([{ doctorId: cy.id }]);

  await takeAs(company, ben, booked);
  await db.updateTable('takes').set({ given_up_at: new Date() }).where('doctor_id', '=', ben.id).execute();
  expect(await listLateTakes(db, ben.id, new Date())).toMatchObject([{ id: booked.id }]);
});

test('the doctor who is off is not asked for another shift in those hours, and the list says why', async () => {
  const { ann, booked, call, shift } = await aSickCall();
  const other = await shift(undefined, { starts_at: after(booked.starts_at, HOUR) });
  await call();

  const candidates = await listCandidates(company.db, await company.locum.acting(), other);

  expect(candidates.find(({ id }) => id === ann.id)?.warnings).toEqual([
    'Ann Reyes has called off in these hours: "Has the flu".',
  ]);
  expect(namesIn(accepted(await call({}, other)).asked)).toEqual(['Ben Okafor', 'Cy Lund']);
});

test('each place of an unfilled shift is confirmed and told of as it is covered', async () => {
  const { admin, ben, cy, call, shift } = await aSickCall();
  const open = await shift(undefined, { starts_at: inHours(100), places: 2 });
  await call({ reason: '' }, open);

  for (const doctor of [ben, cy]) {
    expect(await takeAs(company, doctor, open)).toMatchObject({ shift: { status: 'filled' } });
    expect((await readMail(company))(admin)).toEqual([expect.stringContaining(`Covered by ${doctor.name}`)]);
  }
});

test.each([
  ['needs_reason', {}, '  '],
  ['not_published', { is_published: false }, 'Sick'],
  ['over', { starts_at: new Date(0) }, 'Sick'],
  ['worked', { starts_at: new Date(), clocked_in_at: new Date() }, 'Sick'],
])('it is refused as %s, and nothing changes', async (code, facts, reason) => {
  const { ben, booked, call } = await aSickCall(facts);

  expect(outcomeOf(await call({ reason }))).toBe(code);
  expect(await getShift(company.db, booked.id)).toEqual(booked);
  expect((await readMail(company))(ben)).toEqual([]);
});

test('a doctor who takes back the hours that they called off waits for the office, which is told why', async () => {
  const { admin, manager, ann, booked, call } = await aSickCall();
  await call();
  await readMail(company);

  expect(await takeAs(company, ann, booked)).toMatchObject({ shift: { status: 'assigned' } });

  const mail = await readMail(company);
  expect(mail(admin).join()).toContain('They had called off in these hours');
  expect(mail(manager).join()).not.toContain('called off');
});

test('a call-off keeps its own hours when the shift is moved, and warns of the hours next to them', async () => {
  const { ann, booked, call, asAdmin, shift } = await aSickCall();
  const justAfter = await shift(undefined, { starts_at: after(booked.ends_at, HOUR) });
  await call();

  const later = { starts_at: inHours(200), ends_at: inHours(208) };
  const moved = accepted(await asAdmin((tx, acting) => editShift(tx, acting, { id: booked.id }, later)));

  const warningsFor = async (one: Shift) =>
    (await listCandidates(company.db, await company.locum.acting(), one)).find(({ id }) => id === ann.id)
      ?.warnings;

  expect(await warningsFor(moved)).toEqual([]);
  expect(await warningsFor(justAfter)).toEqual([
    'Ann Reyes has called off close to these hours: "Has the flu".',
  ]);
});
