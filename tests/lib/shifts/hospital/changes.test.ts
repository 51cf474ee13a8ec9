import { expect, test } from 'vitest';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { cancelOwnShift, editOwnShift, requestShifts } from '@/lib/shifts/hospital/manage';
import type { Plan } from '@/lib/shifts/moves/plan';
import { publishShift } from '@/lib/shifts/publish';
import { releaseShift } from '@/lib/shifts/release';
import { getShift } from '@/lib/shifts/shift';
import { after, HOUR } from '@/lib/time/spans';
import { accepted, outcomeOf, planIn } from '@/tests/support/office';
import { sharedCompany } from '@/tests/support/shared-company';
import { aHospital, readMail, takeAs } from '@/tests/support/staff';
import { actAs, inHours } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

async function aManagedHospital() {
  const site = await aHospital(company);
  const ann = await site.doctor('Ann Reyes');

  return {
    ...site,
    ann,
    edit: ({ id }: { id: number }, change: Partial<Plan>) =>
      site.asManager((tx, acting) => editOwnShift(tx, acting, site.manager, { id }, change)),
    giveBack: ({ id }: { id: number }, doctor = ann) =>
      actAs(company, doctor, (tx, acting) => releaseShift(tx, acting, doctor, id)),
    listShifts: () =>
      company.db
        .selectFrom('shifts')
        .selectAll()
        .where('hospital_id', '=', site.hospital.id)
        .orderBy('id')
        .execute(),
  };
}

const tonight = () => ({ starts_at: inHours(3), ends_at: inHours(11) });

test('a confirmed shift that is moved to tonight needs approving again, and its doctor owes no notice', async () => {
  const { admin, ann, edit, giveBack, shift } = await aManagedHospital();
  const booked = await shift(ann, planIn(20, { hospital_id: (await shift()).hospital_id }));

  expect(await edit(booked, tonight())).toMatchObject({ status: 'assigned', doctor_id: ann.id });

  const mail = await readMail(company);
  expect(mail(admin)).toEqual([
    expect.stringMatching(/^Mia Holt changed a shift.*needs your approval again.*It was:/s),
  ]);
  expect(mail(ann)).toEqual([expect.stringContaining('you may give it back')]);

  expect(await giveBack(booked)).toMatchObject({ status: 'open', may_give_back: false });
});

test('the next doctor owes notice as usual', async () => {
  const { ann, asAdmin, doctor, edit, giveBack, shift } = await aManagedHospital();
  const [booked, ben] = [await shift(ann), await doctor('Ben Okafor')];

  await edit(booked, tonight());
  await asAdmin((tx, acting) => bookDoctor(tx, acting, { id: booked.id }, ben.id));

  expect(outcomeOf(await giveBack(booked, ben))).toBe('too_late');
});

test('a new position needs approving again, and new notes only reach the office', async () => {
  const { admin, ann, edit, shift } = await aManagedHospital();
  const booked = await shift(ann);

  expect(await edit(booked, { notes: 'Side door', needs_dea: true })).toMatchObject({
    status: 'filled',
    may_give_back: false,
    needs_dea: false,
  });
  expect((await readMail(company))(admin)).toEqual([expect.stringContaining('Notes: Side door')]);

  expect(await edit(booked, { position_id: null })).toMatchObject({
    status: 'assigned',
    may_give_back: true,
  });
});

test('raising 1 place to 9 leaves 8 for the office to publish, however often it is sent', async () => {
  const { admin, manager, edit, listShifts, shift } = await aManagedHospital();
  const open = await shift();

  await edit(open, { places: 9 });
  await edit(open, { places: 9 });

  expect(await listShifts()).toMatchObject([
    { status: 'open', places: 1 },
    { status: 'new', places: 8, requested_by: manager.id, starts_at: open.starts_at },
  ]);
  expect((await readMail(company))(admin)).toEqual([
    expect.stringContaining('They ask for 8 more openings.'),
  ]);
});

test('the office hears of a cancellation, and not of a draft or of a change that was put back', async () => {
  const { admin, ann, manager, asManager, edit, shift } = await aManagedHospital();
  const [booked, open, draft] = [
    await shift(ann),
    await shift(),
    await shift(undefined, { is_published: false, requested_by: manager.id }),
  ];

  await edit(draft, { places: 4 });
  await edit(open, { ends_at: after(open.ends_at, HOUR) });
  await edit(open, { ends_at: open.ends_at });
  await asManager((tx, acting) => cancelOwnShift(tx, acting, manager, { id: booked.id }, ''));

  expect(await getShift(company.db, draft.id)).toMatchObject({ places: 4 });
  expect((await readMail(company))(admin)).toEqual([
    expect.stringMatching(/^Mia Holt cancelled a shift.*Ann Reyes's/s),
  ]);
});

test('a manager is said neither to have cancelled what the office did, nor to have changed what they left alone', async () => {
  const { admin, ann, asAdmin, edit, shift } = await aManagedHospital();
  const [open, unapproved] = [await shift(), await shift(ann, { approved_at: null })];

  await edit(unapproved, { notes: unapproved.notes });
  await edit(open, { notes: 'Side door' });
  await asAdmin((tx, acting) => cancelShift(tx, acting, { id: open.id }, ''));

  expect((await readMail(company))(admin)).toEqual([]);
});

test("the office's later change is not put down to the hospital", async () => {
  const { ann, asAdmin, edit, shift } = await aManagedHospital();
  const booked = await shift(ann);

  await edit(booked, tonight());
  await readMail(company);
  await asAdmin((tx, acting) => editShift(tx, acting, { id: booked.id }, { ends_at: inHours(12) }));
  const [letter] = (await readMail(company))(ann);

  expect(letter).toContain('you may give it back');
  expect(letter).not.toContain('The hospital has changed');
});

test('a draft that the hospital moves is no longer confirmed by its publication', async () => {
  const { ann, asAdmin, edit, shift } = await aManagedHospital();
  const { id } = await shift(undefined, { is_published: false });

  await asAdmin((tx, acting) => bookDoctor(tx, acting, { id }, ann.id));
  await edit({ id }, tonight());

  expect(await asAdmin((tx, acting) => publishShift(tx, acting, { id }))).toMatchObject({
    status: 'assigned',
  });
});

test('managers hear when a place that they asked for is filled or loses its doctor, and nothing of other shifts', async () => {
  const { ann, hospital, manager, asAdmin, asManager, giveBack, shift } = await aManagedHospital();
  const stranger = (await aHospital(company)).manager;
  const plan = planIn(20, { hospital_id: hospital.id, places: 2 });

  const [request] = accepted(await asManager((tx, acting) => requestShifts(tx, acting, manager, [plan])));
  await asAdmin((tx, acting) => publishShift(tx, acting, { id: request!.id }));
  await takeAs(company, ann, await shift());
  const taken = await takeAs(company, ann, request!);

  const mail = await readMail(company);
  expect(mail(manager)).toEqual([expect.stringMatching(/^Covered by Ann Reyes.*still has to approve/s)]);
  expect(mail(stranger)).toEqual([]);

  await giveBack(taken.outcome === 'taken' ? taken.shift : request!);
  expect((await readMail(company))(manager)).toEqual([
    expect.stringContaining('Ann Reyes is no longer coming.'),
  ]);

  // Taken and undone before they have heard.
  const again = await takeAs(company, ann, request!);
  await giveBack(again.outcome === 'taken' ? again.shift : request!);
  expect((await readMail(company))(manager)).toEqual([]);
});

test('the office hears of a new request once, and not of one that is withdrawn at once', async () => {
  const { admin, hospital, manager, asManager } = await aManagedHospital();
  const request = async (...days: number[]) =>
    accepted(
      await asManager((tx, acting) =>
        requestShifts(
          tx,
          acting,
          manager,
          days.map((day) => planIn(day, { hospital_id: hospital.id })),
        ),
      ),
    );

  await request(20, 27, 34);
  const [slip] = await request(3);
  await asManager((tx, acting) => cancelOwnShift(tx, acting, manager, { id: slip!.id }, ''));

  const mail = await readMail(company);
  expect(mail(admin)).toEqual([expect.stringMatching(/^Alder Animal Hospital asks for 3 shifts, from/)]);
  expect(mail(manager)).toEqual([]);
});

test('managers hear when the office moves or cancels what they asked for, without its reason', async () => {
  const { manager, asAdmin, shift } = await aManagedHospital();
  const other = await aHospital(company, { name: 'Birch Clinic' });
  const asked = () => shift(undefined, { requested_by: manager.id });

  const hear = async (work: Parameters<typeof asAdmin>[0]) => {
    await asAdmin(work);

    return (await readMail(company))(manager);
  };
  const [moved, refused, elsewhere, plain] = [await asked(), await asked(), await asked(), await shift()];

  expect(await hear((tx, acting) => editShift(tx, acting, { id: moved.id }, tonight()))).toEqual([
    expect.stringMatching(/^The office has moved a shift.*It was on/s),
  ]);

  const [refusal] = await hear((tx, acting) => cancelShift(tx, acting, { id: refused.id }, 'They pay late'));
  expect(refusal).toMatch(/^The office has cancelled a shift/);
  expect(refusal).not.toContain('pay late');

  const [loss] = await hear((tx, acting) =>
    editShift(tx, acting, { id: elsewhere.id }, { hospital_id: other.hospital.id }),
  );
  expect(loss).toMatch(/^The office has cancelled a shift/);
  expect(loss).not.toContain('Birch');

  expect(await hear((tx, acting) => editShift(tx, acting, { id: plain.id }, tonight()))).toEqual([]);
});

test("the office hears when a manager cancels one of the office's own drafts", async () => {
  const { admin, manager, asManager, shift } = await aManagedHospital();
  const { id } = await shift(undefined, { is_published: false });

  await asManager((tx, acting) => cancelOwnShift(tx, acting, manager, { id }, ''));

  expect((await readMail(company))(admin)).toEqual([expect.stringMatching(/^Mia Holt cancelled a shift/)]);
});
