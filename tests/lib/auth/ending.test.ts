import { describe, expect, test } from 'vitest';
import { addUser } from '@/demo/wiw/builders';
import { listDevices, signOutDevice, signOutEverywhere } from '@/lib/auth/sessions';
import { findEdition } from '@/lib/calendar/edition';
import { issueFeed } from '@/lib/calendar/feeds';
import type { Person } from '@/lib/people/person';
import { savePerson } from '@/lib/people/save-person';
import { sharedCompany } from '@/tests/support/shared-company';
import { aBrowser } from './browser';

describe('access that has ended', () => {
  const company = sharedCompany();

  async function aDoctor() {
    const { account, db, personOf, scan, write } = company;
    const user = addUser(account);
    await scan();

    const doctor = await personOf(user);
    const browser = aBrowser(company);
    await browser.signIn(user.email);
    const link = await browser.askForLink(user.email);
    const { token } = await write((tx) => issueFeed(tx, doctor.id));

    return {
      user,
      doctor,
      whatWorks: async () => ({
        session: Boolean(await browser.viewer()),
        link: Boolean(await aBrowser(company).open(link)),
        feed: Boolean(await findEdition(db, token, '', new Date())),
      }),
    };
  }

  const inWiw = (doctor: Person, fields: object) => {
    company.wiw.office.editUser(doctor.wiw_id!, fields);
    return company.scan();
  };
  const inLocum = (doctor: Person, fields: object) =>
    company.write((tx) => {
      const { name, email, is_active, is_doctor, region_ids, position_ids } = doctor;
      const profile = { name, email, is_active, is_doctor, region_ids, position_ids, ...fields };

      return savePerson(tx, 'standalone', doctor.id, {
        profile,
        standing: { is_admin: false, circle: null, managed_hospital_ids: [] },
      });
    });
  const bySql = (doctor: Person, fields: object) =>
    company.db.updateTable('people').set(fields).where('id', '=', doctor.id).execute();

  describe.each([
    ['When I Work', inWiw],
    ['Locum', inLocum],
    ['SQL', bySql],
  ])('by a change in %s', (_, change) => {
    test('does not return with a reactivation', async () => {
      const { doctor, whatWorks } = await aDoctor();

      await change(doctor, { is_active: false });
      await change(doctor, { is_active: true });

      expect(await whatWorks()).toEqual({ session: false, link: false, feed: false });
      expect(await aBrowser(company).signIn(doctor.email!)).toMatchObject({ id: doctor.id });
    });

    test('does not return with the old address', async () => {
      const { doctor, whatWorks } = await aDoctor();

      await change(doctor, { email: `new.${doctor.email}` });
      await change(doctor, { email: doctor.email });

      expect(await whatWorks()).toEqual({ session: false, link: false, feed: false });
    });
  });

  test('nobody can remove a device that is not theirs', async () => {
    const [ann, ben] = [await aDoctor(), await aDoctor()];
    const [device] = await listDevices(company.db, ann.doctor.id);

    await company.write((tx) => signOutDevice(tx, ben.doctor.id, device!.id));

    expect(await ann.whatWorks()).toMatchObject({ session: true });
  });

  test.each([false, true])(
    'signing out everywhere ends the feed too only if that is asked: %s',
    async (resetsFeed) => {
      const { doctor, whatWorks } = await aDoctor();

      await company.write((tx) => signOutEverywhere(tx, doctor.id, { resetsFeed }));

      expect(await whatWorks()).toEqual({ session: false, link: false, feed: !resetsFeed });
    },
  );

  test('no other change ends any', async () => {
    const { doctor, user, whatWorks } = await aDoctor();

    await inWiw(doctor, { last_name: 'Married', email: user.email.toUpperCase() });

    expect(await whatWorks()).toEqual({ session: true, link: true, feed: true });
  });

  test("a link does not pass to its address's next owner", async () => {
    const { doctor } = await aDoctor();
    const browser = aBrowser(company);
    const link = await browser.askForLink(doctor.email!);

    addUser(company.account, { email: doctor.email! });
    await inWiw(doctor, { email: `new.${doctor.email}` });

    expect(await browser.open(link)).toBeUndefined();
  });

  test.each([{ is_active: false }, { email: 'moved@example.com' }])(
    'a sign-in that is under way during %j starts no session',
    async (fields) => {
      const { doctor } = await aDoctor();
      const browser = aBrowser(company);

      await browser.open(await browser.askForLink(doctor.email!), () => bySql(doctor, fields));
      await bySql(doctor, { is_active: true });

      expect(await browser.viewer()).toBeUndefined();
    },
  );

  test.each([
    ['When I Work', inWiw],
    ['Locum', inLocum],
  ])('a doctor whose calendar stops for a new address in %s is told there', async (_, change) => {
    const { db, deliver, mailbox } = company;
    const { doctor } = await aDoctor();
    await db
      .updateTable('calendar_feeds')
      .set({ fetched_at: new Date() })
      .where('person_id', '=', doctor.id)
      .execute();

    await change(doctor, { email: `new.${doctor.email}` });
    await deliver();

    expect(mailbox.mail.filter(({ to }) => to.endsWith(doctor.email!))).toMatchObject([
      { to: `new.${doctor.email}`, text: expect.stringContaining('/schedule/calendar') },
    ]);
  });
});
