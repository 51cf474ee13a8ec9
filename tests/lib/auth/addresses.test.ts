import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addUser } from '@/demo/wiw/builders';
import { ROLE } from '@/demo/wiw/records';
import { sendSignInLink } from '@/lib/auth/send-link';
import { log } from '@/lib/log';
import { addAdmin } from '@/lib/people/add-admin';
import { savePerson } from '@/lib/people/save-person';
import { aCompany } from '@/tests/support/fixtures';
import { outcomeOf } from '@/tests/support/office';
import { aBrowser } from './browser';

const [OLD, NEW, COLLEAGUE] = ['olive@example.com', 'olive.marsh@example.com', 'piet@example.com'];

/** Olive is a manager in When I Work and an admin here. Piet is an admin whom only Locum knows. */
async function anOffice({ hasColleague = true } = {}) {
  const company = await aCompany();
  const user = addUser(company.account, {
    role: ROLE.manager,
    first_name: 'Olive',
    last_name: 'Marsh',
    email: OLD,
  });
  await company.scan();

  const olive = await company.write((tx) => addAdmin(tx, OLD));
  const piet = hasColleague ? await company.write((tx) => addAdmin(tx, COLLEAGUE, 'Piet Bakker')) : undefined;

  return {
    ...company,
    user,
    olive,
    piet: piet!,
    signIn: (email: string) => aBrowser(company).signIn(email),
    moveOlive: () => company.wiw.office.editUser(user.id, { email: NEW }),
    hireDana: (fields = {}) =>
      addUser(company.account, {
        first_name: 'Dana',
        last_name: 'Whit',
        email: OLD,
        created_at: Date.now(),
        ...fields,
      }),
  };
}

describe("an admin's old address that When I Work gives to a doctor", () => {
  test.each([
    ['between two scans', false],
    ['after a scan has seen the admin move', true],
  ])('signs in the doctor, %s, and the office is told once', async (_, isScanned) => {
    const { deliver, hireDana, mailbox, moveOlive, scan, signIn } = await anOffice();

    moveOlive();
    if (isScanned) await scan();
    hireDana({ email: ' Olive@Example.com' });
    await scan();

    expect(await signIn(OLD)).toMatchObject({ name: 'Dana Whit', is_admin: false });
    expect(await signIn(NEW)).toBeUndefined();

    await deliver();
    await scan();
    await deliver();
    expect(mailbox.mail).toMatchObject([
      { to: COLLEAGUE, text: expect.stringMatching(/Olive Marsh.*someone else/) },
    ]);
  });

  test.each([
    ['has not accepted the invitation', { activated: false }],
    ['has been deleted again', { is_deleted: true }],
  ])('signs in nobody if the doctor %s', async (_, fields) => {
    const { hireDana, moveOlive, scan, signIn } = await anOffice();

    moveOlive();
    hireDana(fields);
    await scan();

    expect(await signIn(OLD)).toBeUndefined();
  });

  test('does not come back with the admin after a deactivation', async () => {
    const { hireDana, scan, signIn, user, wiw } = await anOffice();
    wiw.office.editUser(user.id, { is_active: false });
    hireDana();
    await scan();

    wiw.office.editUser(user.id, { is_active: true, email: NEW });
    await scan();

    expect(await signIn(OLD)).toMatchObject({ name: 'Dana Whit' });
  });

  test("ends a session that the doctor began before the scan, and leaves the admin's own", async () => {
    const office = await anOffice();
    const [olives, danas] = [aBrowser(office), aBrowser(office)];
    await olives.signIn(OLD);
    await office.db
      .updateTable('sessions')
      .set({ started_at: new Date(Date.now() - 60_000) })
      .execute();

    office.moveOlive();
    office.hireDana();
    const spare = await danas.askForLink(OLD);
    expect(await danas.signIn(OLD)).toMatchObject({ is_admin: true });
    await office.scan();

    expect(await danas.viewer()).toBeUndefined();
    expect(await danas.open(spare)).toBeUndefined();
    expect(await olives.viewer()).toMatchObject({ id: office.olive.id });
  });
});

test("a doctor who had signed in with an admin's old address is signed out, whatever is edited afterwards", async () => {
  const office = await anOffice();
  const dana = office.hireDana({ email: 'dana@example.com' });
  await office.scan();

  office.moveOlive();
  office.wiw.office.editUser(dana.id, { email: OLD });
  const danas = aBrowser(office);
  await danas.signIn(OLD);
  dana.updated_at += 60_000;
  await office.scan();

  expect(await danas.viewer()).toBeUndefined();
});

test('the office hears of an admin who is left with no address at all', async () => {
  const { deliver, hireDana, mailbox, scan, user, wiw } = await anOffice();
  wiw.office.editUser(user.id, { email: '' });
  hireDana();
  await scan();
  await deliver();

  expect(mailbox.mail).toMatchObject([
    { to: COLLEAGUE, text: expect.stringContaining('Olive Marsh has no address') },
  ]);
});

describe('the address of an admin whom only Locum knows', () => {
  test('makes a new user of the same name that admin', async () => {
    const { hireDana, piet, scan, signIn } = await anOffice();
    const user = hireDana({ first_name: 'piet', last_name: 'Bakker ', email: COLLEAGUE });
    await scan();

    expect(await signIn(COLLEAGUE)).toMatchObject({ id: piet.id, wiw_id: user.id, is_admin: true });
  });

  test('makes no admin of another, until the operator says so', async () => {
    const { hireDana, personOf, scan, signIn, write } = await anOffice();
    const dana = hireDana({ email: COLLEAGUE });
    await scan();
    expect([await signIn(COLLEAGUE), (await personOf(dana)).is_admin]).toEqual([undefined, false]);

    await write((tx) => addAdmin(tx, COLLEAGUE));
    expect(await signIn(COLLEAGUE)).toMatchObject({ wiw_id: dana.id, is_admin: true });
  });
});

describe("an admin's new address in When I Work", () => {
  test('signs nobody in until it is adopted, as by adding it as an admin', async () => {
    const { moveOlive, olive, scan, signIn, write } = await anOffice();
    moveOlive();
    await scan();
    expect([await signIn(NEW), (await signIn(OLD))?.id]).toEqual([undefined, olive.id]);

    await write((tx) => addAdmin(tx, NEW));
    await scan();

    expect([(await signIn(NEW))?.id, await signIn(OLD)]).toEqual([olive.id, undefined]);
  });

  test('becomes theirs when they stop being an admin', async () => {
    const { moveOlive, olive, scan, signIn, write } = await anOffice();
    moveOlive();
    await scan();

    const standing = { is_admin: false, circle: null, managed_hospital_ids: [] };
    await write((tx) => savePerson(tx, 'coexist', olive.id, { standing }));

    expect([(await signIn(NEW))?.id, await signIn(OLD)]).toEqual([olive.id, undefined]);
  });
});

describe('an address that two active people share', () => {
  test('signs in neither until one has another, and both the mailbox and the office hear why', async () => {
    const { db, deliver, hireDana, locum, mailbox, scan, signIn, wiw } = await anOffice();
    const dana = hireDana();
    await scan();

    expect(await signIn(OLD)).toBeUndefined();
    await sendSignInLink({ db, settings: locum.settings, mailer: locum.mailer! }, OLD, '/');
    expect(mailbox.mail).toMatchObject([{ to: OLD, text: expect.stringContaining('more than one person') }]);
    expect(mailbox.mail[0]?.text).not.toContain('token=');

    await deliver();
    expect(mailbox.mail.filter(({ to }) => to === COLLEAGUE)).toMatchObject([
      { text: expect.stringContaining('Olive Marsh and Dana Whit') },
    ]);

    wiw.office.editUser(dana.id, { email: 'dana@example.com' });
    await scan();
    expect(await signIn(OLD)).toMatchObject({ name: 'Olive Marsh' });
  });

  test('makes neither of them an admin', async () => {
    const { account, scan, signIn, write } = await anOffice();
    for (const _ of [1, 2]) addUser(account, { email: 'clinic@example.com' });
    for (const _ of [1, 2]) addUser(account, { email: COLLEAGUE, first_name: 'Twin' });
    await scan();

    await expect(write((tx) => addAdmin(tx, 'clinic@example.com'))).rejects.toThrow(/share/);

    account.users.pop();
    await scan();
    expect(await signIn(COLLEAGUE)).toBeUndefined();
  });

  test('leaves its admin out of the count of those who could take over', async () => {
    const { hireDana, piet, scan, write } = await anOffice();
    hireDana();
    await scan();

    const standing = { is_admin: false, circle: null, managed_hospital_ids: [] };
    expect(outcomeOf(await write((tx) => savePerson(tx, 'coexist', piet.id, { standing })))).toBe(
      'last_admin',
    );
  });
});

test('when When I Work deactivates the last admin, the log says how to make one', async () => {
  const { scan, user, wiw } = await anOffice({ hasColleague: false });
  const logged = vi.spyOn(log, 'error');
  onTestFinished(() => logged.mockRestore());

  wiw.office.deactivateUser(user.id);
  await scan();
  await scan();

  expect(logged.mock.calls).toEqual([[expect.stringContaining('admin add')]]);
});
