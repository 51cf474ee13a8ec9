import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { afterEach, describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { offerShift } from '@/lib/doctor-requests/ask/offer-shift';
import { tidy } from '@/lib/jobs/tidy';
import type { Person } from '@/lib/people/person';
import { setException } from '@/lib/rollout/set-reach';
import { alertDoctors } from '@/lib/saved-searches/alert-doctors';
import { describeSearches } from '@/lib/saved-searches/describe';
import { matchWhenQuiet } from '@/lib/saved-searches/match-when-quiet';
import { newShiftsPath } from '@/lib/saved-searches/new-shifts-path';
import { removeSearch } from '@/lib/saved-searches/remove-search';
import { saveSearch } from '@/lib/saved-searches/save-search';
import { listSavedSearches } from '@/lib/saved-searches/search';
import { releaseShift } from '@/lib/shifts/release';
import { createShifts, type ShiftFacts } from '@/lib/shifts/save';
import { NO_FILTERS, parseFilters } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { findCover } from '@/lib/staffing/find-cover';
import { DAY, HOUR } from '@/lib/time/spans';
import type { Company } from '@/tests/support/company';
import { accepted, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertDoctor, insertHospital, insertShift, shiftFacts } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';
import { ALDER, actAs, changeShift, inHours } from '@/tests/support/working-day';

const TODAY = new Date().toISOString().slice(0, 10);

function save(company: Company, doctor: Person, query = '') {
  const filters = parseFilters(new URLSearchParams(query));

  return actAs(company, doctor, (tx, { now }) =>
    saveSearch(tx, { doctor, filters, now, hasRequests: true }, TODAY),
  );
}

const match = async ({ db, locum }: Company) => alertDoctors(db, await locum.acting());

/** Runs the jobs, and returns the mail that has come since the last look. */
async function nextMail(company: Company) {
  await match(company);
  await company.deliver();
  const mail = company.mailbox.mail.splice(0);

  return (person: { email: string | null }) => mail.filter(({ to }) => to === person.email);
}

/** The headings of that mail, for each of these people. */
async function nextHeadings(company: Company, ...people: { email: string | null }[]) {
  const mailTo = await nextMail(company);

  return people.map((person) => mailTo(person).map(({ text }) => text.split('\n')[0]));
}

const ONE = ['A new shift for you'];

describe('on its own', () => {
  const company = sharedCompany({ mode: 'standalone' });
  let day = 2;

  afterEach(() => company.db.deleteFrom('saved_searches').execute());

  const aDoctor = (fields = {}) =>
    insertDoctor(company.db, { email: `${randomUUID()}@example.com`, ...fields });
  const nextDay = () => ({ starts_at: inHours(24 * ++day) });

  async function aSearcher(query = '', fields = {}) {
    const doctor = await aDoctor(fields);
    accepted(await save(company, doctor, query));

    return doctor;
  }

  function publishAll(shifts: Partial<ShiftFacts>[]) {
    const now = new Date();
    const facts = shifts.map((fields) => shiftFacts({ ...nextDay(), created_at: now, ...fields }));

    return company.write((tx) => createShifts(tx, facts, { now }));
  }

  const publish = async (fields: Partial<ShiftFacts> = {}) => (await publishAll([fields]))[0]!;
  const later = ({ ends_at }: { ends_at: Date }) => ({ ends_at: new Date(ends_at.getTime() + HOUR) });

  test('a search keeps only what narrows the list, once, and there is a limit', async () => {
    const doctor = await aDoctor();

    const first = await save(company, doctor, 'q=+Alder&from=2001-01-01&within=20&sort=distance&show=all');
    expect(await save(company, doctor, 'q=ALDER&near=35.79,-78.78&new=7')).toEqual(first);
    expect(await auditsOf(company.db, 'saved_searches')).toMatchObject([
      { actor_id: doctor.id, new_values: { query: 'q=Alder' } },
    ]);
    expect(outcomeOf(await save(company, doctor, 'to=2001-01-01'))).toBe('dates_passed');
    expect(outcomeOf(await save(company, await aDoctor({ is_doctor: false })))).toBe('not_a_doctor');

    const results = await Promise.all(
      [...'abcdefghij'].map((letter) => save(company, doctor, `q=${letter}`)),
    );
    expect(results.map(outcomeOf).sort()).toEqual([...Array(9).fill('done'), 'too_many']);
  });

  test('where the phone was is kept for the search, and out of the audit trail', async () => {
    const audits = await company.watchAudits();
    const doctor = await aSearcher('within=10&near=35.79,-78.78');
    await save(company, doctor, 'within=10&near=36.10,-80.24');

    const searches = await listSavedSearches(company.db, doctor.id);
    await company.write((tx) => removeSearch(tx, doctor.id, searches[0]!.id));

    expect(searches.map(({ filters }) => filters.near?.latitude)).toEqual([35.79, 36.1]);
    expect(JSON.stringify(await audits())).toContain('within=10');
    expect(JSON.stringify(await audits())).not.toContain('-78.78');
  });

  test('searches are listed in words, with what has gone wrong since', async () => {
    const doctor = await aSearcher('', { home_latitude: 35, home_longitude: -78, home_name: 'Cary' });
    await save(company, doctor, 'days=sat,sun&within=30');
    await save(company, doctor, 'to=2100-03-09');

    const homeless = { ...doctor, home_latitude: null, home_longitude: null };
    expect(await describeSearches(company.db, homeless, '2100-03-10')).toMatchObject([
      { words: 'Any shift that I can take', path: '/shifts?from=2100-03-10', trouble: undefined },
      {
        words: 'Sat, Sun · within 30 mi of home',
        path: '/shifts?days=sat,sun&within=30',
        trouble: 'You have no home set, so any distance counts.',
      },
      { words: 'Until Tue, Mar 9', trouble: 'Its dates have passed.' },
    ]);
  });

  test("a notice's link lists its shifts alone, even one whose openings have moved to another", async () => {
    const doctor = await aSearcher();
    const [first, , last] = await publishAll([{}, { is_published: false }, {}]);
    const [mail] = (await nextMail(company))(doctor);

    await publish();
    const rest = await publish({ starts_at: last!.starts_at });
    await changeShift(company, last!, { doctor_id: (await aDoctor()).id });

    const filters = parseFilters(new URLSearchParams(mail?.text.match(/\/shifts\?(\S+)/)?.[1]));
    const { offers } = await listOffers(company.db, { doctor, filters, now: new Date() });
    expect(offers.map(({ id }) => id)).toEqual([first!.id, rest.id]);
  });

  test('shifts that are too scattered for a push to name are linked to as one run', () => {
    const ids = Array.from({ length: 200 }, (_, index) => 1_000_000 + 2 * index);

    expect(newShiftsPath([12, 9, 4, 10, 11], NO_FILTERS)).toBe('/shifts?new=4,9-12');
    expect(newShiftsPath(ids, { ...NO_FILTERS, search: 'alder' })).toBe(
      '/shifts?q=alder&new=1000000-1000398',
    );
  });

  test('200 shifts in several transactions, and two searches, make one notice with the soonest first', async () => {
    const { id: hospital_id } = await insertHospital(company.db, { name: 'Quince Clinic' });
    const doctor = await aSearcher('q=quince');
    await save(company, doctor, 'q=clinic');

    for (const first of [150, 100, 50, 0]) {
      const starts = Array.from(
        { length: 50 },
        (_, index) => Date.parse('2100-03-09T13:00Z') + (first + index) * DAY,
      );
      await publishAll(starts.map((start) => ({ hospital_id, starts_at: new Date(start) })));
      if (first === 100) await match(company);
    }
    const [mail, another] = (await nextMail(company))(doctor);

    expect(another).toBeUndefined();
    expect(mail?.subject).toMatch(/^200 new shifts for you, from Tue, Mar 9/);
    expect(mail?.text.match(/at Quince Clinic/g)).toHaveLength(5);
    expect(mail?.text).toContain('and 195 more');
    expect(mail?.text).toMatch(/\/shifts\?new=\d+-\d+\s/);

    await company.db
      .updateTable('shifts')
      .set({ status: 'cancelled' })
      .where('hospital_id', '=', hospital_id)
      .execute();
  });

  test('only those hear who have it in their list and could take it', async () => {
    const { id: hospital_id } = await insertHospital(company.db, { name: 'Rowan Vets', ...ALDER });
    const when = nextDay();

    const [near, far, hiding, keptAway, busy, heldBack, gone] = [
      await aSearcher('near=35.80,-78.78&within=10'),
      await aSearcher('near=36.80,-78.78&within=10'),
      await aSearcher('', { hidden_hospital_ids: [hospital_id] }),
      await aSearcher('', { excluded_hospital_ids: [hospital_id] }),
      await aSearcher(),
      await aSearcher(),
      await aSearcher(),
    ];
    await insertShift(company.db, { ...when, doctor_id: busy.id });
    await company.write((tx) => setException(tx, 'shift-shopping', heldBack.id, false));
    await company.db.updateTable('people').set({ is_active: false }).where('id', '=', gone.id).execute();

    const shift = await publish({ ...when, hospital_id });
    await match(company);
    const queued = company.db
      .selectFrom('outbox')
      .select('person_id')
      .distinct()
      .where('state', '=', 'waiting');
    expect(await queued.execute()).toEqual([{ person_id: near.id }]);

    const mailTo = await nextMail(company);
    expect(mailTo(near)).toMatchObject([{ text: expect.stringContaining(`/shifts/${shift.id}\n`) }]);
    expect([far, hiding, keptAway, busy].flatMap(mailTo)).toEqual([]);
  });

  test('an edit is news only to those for whom it newly fits, and nobody hears twice', async () => {
    const { id: hospital_id } = await insertHospital(company.db, { name: 'Spruce Vets' });
    const [early, choosy] = [await aSearcher(), await aSearcher('q=spruce')];
    const shift = await publish();
    const late = await aSearcher();
    expect(await nextHeadings(company, early, choosy, late)).toEqual([ONE, [], []]);

    await changeShift(company, shift, { hospital_id });
    expect(await nextHeadings(company, early, choosy, late)).toEqual([[], ONE, []]);

    // It was in the list when `late` saved, but it has been away since.
    await changeShift(company, shift, { is_published: false });
    await match(company);
    await changeShift(company, shift, { is_published: true });
    expect(await nextHeadings(company, early, choosy, late)).toEqual([[], [], ONE]);
  });

  test('a shift that has gone by sending time makes no notice, and is news when it comes back', async () => {
    const doctor = await aSearcher();
    const shift = await publish();
    await match(company);

    await changeShift(company, shift, { is_published: false });
    expect(await nextHeadings(company, doctor)).toEqual([[]]);

    await changeShift(company, shift, { is_published: true });
    expect(await nextHeadings(company, doctor)).toEqual([ONE]);
  });

  test.each([
    ['moved out of the search', (id: number) => ({ hospital_id: id }), { hospital_id: null }],
    ['withdrawn', () => ({ is_published: false }), { is_published: true }],
  ])('a shift that was briefly %s as its notice left is news when it is back', async (_, away, back) => {
    const { id } = await insertHospital(company.db, { name: 'Tupelo Vets' });
    const doctor = await aSearcher('', { hidden_hospital_ids: [id] });
    const shift = await publish();
    await match(company);

    await changeShift(company, shift, away(id));
    await company.deliver();
    await changeShift(company, shift, back);

    expect(await nextHeadings(company, doctor)).toEqual([ONE]);
  });

  test('a shift that went and came back while its notice waited is told of once', async () => {
    const doctor = await aSearcher();
    const shift = await publish();
    await match(company);
    await changeShift(company, shift, { is_published: false });
    await match(company);

    await changeShift(company, shift, { is_published: true });
    await company.deliver();

    expect(await nextHeadings(company, doctor)).toEqual([ONE]);
  });

  test('a shift that was left out of a notice of several is news when it comes back', async () => {
    const doctor = await aSearcher();
    const [shift] = await publishAll([{}, {}]);
    await match(company);
    await changeShift(company, shift!, { is_published: false });
    expect(await nextHeadings(company, doctor)).toEqual([ONE]);

    await changeShift(company, shift!, { is_published: true });
    expect(await nextHeadings(company, doctor)).toEqual([ONE]);
  });

  test.each([
    ['given back', 2, ONE],
    ['given back', 0.5, []],
    ['published anew', 2, ONE],
    ['published anew', 0.5, []],
  ])('a shift that a colleague took is %s after %d hours', async (how, hours, headings) => {
    const { db } = company;
    const [doctor, colleague] = [await aSearcher(), await aDoctor()];
    const shift = await publish();
    expect(await nextHeadings(company, doctor)).toEqual([ONE]);

    const toldAt = inHours(-3);
    await changeShift(company, shift, { doctor_id: colleague.id });
    await db
      .updateTable('outbox')
      .set({ created_at: toldAt, finished_at: toldAt })
      .where('person_id', '=', doctor.id)
      .execute();
    await db.updateTable('known_shifts').set({ known_at: toldAt }).where('shift_id', '=', shift.id).execute();
    await db
      .updateTable('offer_changes')
      .set({ noted_at: inHours(-hours) })
      .execute();
    await match(company);

    const open =
      how === 'given back'
        ? (await changeShift(company, shift, { doctor_id: null }))[0]!
        : await publish({ starts_at: shift.starts_at });
    expect(await nextHeadings(company, doctor)).toEqual([headings]);

    await changeShift(company, open, later(open));
    expect(await nextHeadings(company, doctor)).toEqual([[]]);
  });

  test('nothing goes to a doctor who has since removed the search, lost the feature or got a clash', async () => {
    const [removing, heldBack, booked, other] = [
      await aDoctor(),
      await aSearcher(),
      await aSearcher(),
      await aSearcher(),
    ];
    const search = accepted(await save(company, removing));
    const { starts_at } = await publish();
    await match(company);

    await company.write(async (tx) => {
      await removeSearch(tx, removing.id, search.id);
      await removeSearch(tx, removing.id, search.id - 1);
      await setException(tx, 'shift-shopping', heldBack.id, false);
    });
    await insertShift(company.db, { starts_at, doctor_id: booked.id, break_minutes: 5 });

    expect(await nextHeadings(company, removing, heldBack, booked, other)).toEqual([[], [], [], ONE]);
  });

  test('a shift that is given back is news to all but its doctor, who does not hear after an edit either', async () => {
    const [holder, other] = [await aSearcher(), await aSearcher()];
    const shift = await insertShift(company.db, { ...nextDay(), doctor_id: holder.id });

    accepted(await actAs(company, holder, (tx, acting) => releaseShift(tx, acting, holder, shift.id)));
    expect(await nextHeadings(company, holder, other)).toEqual([['You gave this shift back'], ONE]);

    await changeShift(company, shift, later(shift));
    expect(await nextHeadings(company, holder, other)).toEqual([[], []]);
  });

  test('a call for cover is not repeated as a new shift', async () => {
    const [sick, asked, other] = [await aSearcher(), await aSearcher(), await aSearcher()];
    const shift = await insertShift(company.db, { ...nextDay(), doctor_id: sick.id });

    await actAs(company, other, (tx, acting) =>
      findCover(tx, acting, shift, { reason: 'Flu', ask: [asked.id] }),
    );

    expect(await nextHeadings(company, sick, asked, other)).toEqual([
      ['You are off this shift'],
      ['Can you cover this shift?'],
      ONE,
    ]);
  });

  test("a shift that is newly offered to a doctor is news, and so is a colleague's offer", async () => {
    const [first, second] = [await aSearcher(), await aSearcher()];
    const shift = await publish({ offered_to: [first.id] });
    expect(await nextHeadings(company, first, second)).toEqual([ONE, []]);

    await changeShift(company, shift, { offered_to: [first.id, second.id] });
    expect(await nextHeadings(company, first, second)).toEqual([[], ONE]);

    const own = await insertShift(company.db, { ...nextDay(), doctor_id: first.id });
    accepted(await actAs(company, first, (tx, acting) => offerShift(tx, acting, first, { shiftId: own.id })));
    expect(await nextHeadings(company, first, second)).toEqual([[], ONE]);
  });

  test('an offer to a colleague by name is not repeated as a new shift when it is edited', async () => {
    const [holder, colleague] = [await aDoctor(), await aSearcher()];
    const shift = await insertShift(company.db, { ...nextDay(), doctor_id: holder.id });
    const offer = { shiftId: shift.id, to: [colleague.id] };

    accepted(await actAs(company, holder, (tx, acting) => offerShift(tx, acting, holder, offer)));
    expect(await nextHeadings(company, colleague)).toEqual([[`${holder.name} offers you a shift`]]);

    await changeShift(company, shift, later(shift));
    expect(await nextHeadings(company, colleague)).toEqual([[]]);
  });

  test('a failure in the middle loses nothing, and two jobs at once double nothing', async () => {
    const { db, locum } = company;
    const doctor = await aSearcher();
    await publish();

    await sql`alter table outbox add constraint is_broken check (kind <> 'new-shifts') not valid`.execute(db);
    await expect(match(company)).rejects.toThrow('is_broken');
    await sql`alter table outbox drop constraint is_broken`.execute(db);

    await db
      .updateTable('offer_changes')
      .set({ noted_at: inHours(-1) })
      .execute();
    await Promise.all([matchWhenQuiet(db, locum.acting), matchWhenQuiet(db, locum.acting), match(company)]);

    const queued = db.selectFrom('outbox').select('kind').where('record', '=', `mail to ${doctor.id}`);
    expect(await queued.execute()).toEqual([{ kind: 'new-shifts' }]);
    expect(await nextHeadings(company, doctor)).toEqual([ONE]);

    await tidy(db, new Date('2200-01-01'));
    expect(await db.selectFrom('known_shifts').selectAll().execute()).toEqual([]);
  });
});

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  const company = sharedCompany({ quirks });

  test('an import is no news, a publication is, and a split is not', async () => {
    const { account, db, personOf, scan, take, wiw, write } = company;
    const [user, lateUser, rival, secondRival] = [
      addUser(account),
      addUser(account),
      addUser(account),
      addUser(account),
    ];

    const early = await insertDoctor(db, { email: 'early@example.com' });
    await save(company, early);
    addShift(account, inDays(3));
    await scan();
    expect(await db.selectFrom('offer_changes').selectAll().execute()).toEqual([]);
    await db.deleteFrom('saved_searches').execute();

    await save(company, await personOf(user));
    addShift(account, { ...inDays(4), created_at: inDays(-20).start_time });
    const row = wiw.office.createShift({ ...inDays(5), instances: 4 });
    await write((tx) => setMode(tx, 'mirror'));
    await scan();
    await match(company);
    await write((tx) => setMode(tx, 'coexist'));
    await save(company, await personOf(lateUser));

    // Before the notice has gone, and after.
    expect((await take(rival, row)).outcome).toBe('taken');
    expect(await nextHeadings(company, user, lateUser)).toEqual([ONE, []]);

    const findRest = () => account.shifts.find((one) => one.start_time === row.start_time && !one.user_id)!;
    expect((await take(secondRival, findRest())).outcome).toBe('taken');
    expect(await nextHeadings(company, user, lateUser)).toEqual([[], []]);

    wiw.office.editShift(findRest().id, { end_time: row.end_time + HOUR });
    await scan();
    expect(await nextHeadings(company, user, lateUser)).toEqual([[], []]);
  });
});
