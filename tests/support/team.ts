import { addShift, addUser } from '@/demo/wiw/builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import type { Shift as WiwShift } from '@/demo/wiw/records';
import { type Mode, setMode } from '@/lib/company/mode';
import { acceptRequest } from '@/lib/doctor-requests/answer/accept';
import { approveRequest } from '@/lib/doctor-requests/answer/approve';
import type { Decision } from '@/lib/doctor-requests/answer/outcomes';
import { offerShift } from '@/lib/doctor-requests/ask/offer-shift';
import { placeBid } from '@/lib/doctor-requests/ask/place-bid';
import { proposeSwap } from '@/lib/doctor-requests/ask/propose-swap';
import { combineTerms, type DoctorRequest, getRequest } from '@/lib/doctor-requests/request';
import { actorOf, type Person } from '@/lib/people/person';
import { getShift, type Shift, termsOf } from '@/lib/shifts/shift';
import { askForTimeOff, type TimeOffForm } from '@/lib/time-off/ask';
import { shifts as shiftEntity } from '@/lib/wheniwork/mirror/entities/shifts';
import { ingest } from '@/lib/wheniwork/mirror/ingest';
import { fetchOne } from '@/lib/wheniwork/mirror/reading';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import type { Company } from './company';
import { aCompany } from './fixtures';
import { accepted, insertAdmin } from './office';
import { inDays } from './wiw';
import { actAs } from './working-day';

type Row = { id: number };

export type Team = Awaited<ReturnType<typeof aTeam>>;

/** An admin and three doctors, in a company that is closed when the test ends. */
export async function aTeam({ mode = 'coexist', quirks }: { mode?: Mode; quirks?: Partial<Quirks> } = {}) {
  const env = { WIW_SCAN_FROM: new Date(inDays(-10).start_time).toISOString().slice(0, 10) };
  const company = await aCompany({ quirks, env });
  const { account, db, personOf, scan, shiftOf, write } = company;

  const users = ['Ann Reyes', 'Ben Okafor', 'Cy Lund'].map((name) => {
    const [first_name = '', last_name] = name.split(' ');

    return addUser(account, { first_name, last_name, email: `${first_name.toLowerCase()}@example.com` });
  });
  await scan();

  const [ann, ben, cy] = (await Promise.all(users.map(personOf))) as [Person, Person, Person];
  const admin = await insertAdmin(db);
  await write((tx) => setMode(tx, mode));

  return {
    ...company,
    ...requestActions(company, admin),
    admin,
    ann,
    ben,
    cy,

    /** A shift that both apps have, this many days from now. With a doctor, it is confirmed. */
    async shift(days: number, doctor?: Person, fields: Partial<WiwShift> = {}) {
      const held = doctor && { user_id: doctor.wiw_id ?? 0, notified_at: Date.now() - 60_000 };
      const row = doctor
        ? addShift(account, { ...inDays(days), ...held, ...fields })
        : company.wiw.office.createShift({ ...inDays(days), ...fields });

      // Only this row is read, since a scan for each shift would be most of a test's time.
      await write((tx) => setMode(tx, 'mirror'));
      const reading = await fetchOne(company.locum.wiw!.client('urgent'), shiftEntity, row.id, new Date());
      await write((tx) => ingest(tx, [reading]).then(() => setMode(tx, mode)));

      return shiftOf(row);
    },

    scanRequests: () => scan(scanEntities),

    /** Who has each of these shifts here, by first name. */
    async holders(...shifts: Row[]) {
      const now = await Promise.all(shifts.map(({ id }) => getShift(db, id)));

      return now.map((shift) => firstName([ann, ben, cy].find(({ id }) => id === shift.doctor_id)));
    },

    /** The same in When I Work. */
    async holdersThere(...shifts: Row[]) {
      const now = await Promise.all(shifts.map(({ id }) => getShift(db, id)));
      const rows = now.map((shift) => account.shifts.find(({ id }) => id === shift.wiw_id));

      return rows.map((row) => firstName([ann, ben, cy].find(({ wiw_id }) => wiw_id === row?.user_id)));
    },

    /** Sends what is waiting, and returns the text of each person's new mail. */
    async readMail() {
      await company.deliver();
      const mail = company.mailbox.mail.splice(0).toReversed();

      return (person: Person) =>
        mail
          .filter(({ to }) => to.includes(person.email ?? '-'))
          .map(({ subject, text }) => `${subject}\n${text}`)
          .join('\n');
    },
  };
}

/** Each step of a request, as its own person's act, and on the terms that Locum shows now unless others are given. */
export function requestActions(company: Company, admin: Person) {
  const { db, locum } = company;

  const contextFor = (person: Person) => locum.requestContext({ actor: actorOf(person), source: 'app' });
  const fresh = (id: number | null) => (id ? getShift(db, id) : undefined);

  const listPushes = () =>
    db
      .selectFrom('outbox')
      .selectAll()
      .where('channel', '=', 'push')
      .where('state', 'in', ['waiting', 'parked'])
      .orderBy('id')
      .execute();

  return {
    listPushes,
    as: <T>(person: Person, work: Parameters<typeof actAs<T>>[2]) => actAs(company, person, work),

    offer: (doctor: Person, { id }: Row, to?: Person[]) =>
      actAs(company, doctor, (tx, acting) =>
        offerShift(tx, acting, doctor, { shiftId: id, to: to?.map((one) => one.id) }),
      ),

    async swap(doctor: Person, own: Row, wanted: Row) {
      const terms = combineTerms(await fresh(own.id), await fresh(wanted.id));

      return actAs(company, doctor, (tx, acting) =>
        proposeSwap(tx, acting, doctor, { shiftId: own.id, wantedId: wanted.id, terms }),
      );
    },

    async bid(doctor: Person, { id }: Row, seen?: Shift) {
      const terms = termsOf(seen ?? (await getShift(db, id)));

      return actAs(company, doctor, (tx, acting) => placeBid(tx, acting, doctor, { shiftId: id, terms }));
    },

    askOff: (doctor: Person, form: TimeOffForm) =>
      actAs(company, doctor, (tx, acting) => askForTimeOff(tx, acting, doctor, form)),

    async accept(colleague: Person, request: unknown, seen?: string) {
      const { id, shift_id, colleague_shift_id } = accepted(request) as DoctorRequest;
      const terms = seen ?? combineTerms(await fresh(shift_id), await fresh(colleague_shift_id));

      return acceptRequest(await contextFor(colleague), colleague, { id, terms });
    },

    async approve(request: unknown, decision?: Decision & { stamp?: string }) {
      const { id } = accepted(request) as DoctorRequest;

      return approveRequest(await contextFor(admin), { id, stamp: decision?.stamp }, decision);
    },

    /** Why each has closed, or "pending". */
    async endings(...requests: unknown[]) {
      const now = await Promise.all(requests.map((request) => getRequest(db, (accepted(request) as Row).id)));

      return now.map((request) => request.closed_because ?? request.state);
    },

    listRequests: () => db.selectFrom('requests').selectAll().orderBy('id').execute(),

    async discardParked() {
      const parked = (await listPushes()).find(({ state }) => state === 'parked');

      await actAs(company, admin, (tx) => discardAndWithdraw(tx, 'coexist', actorOf(admin), parked!.id));
    },

    needNoApproval: () =>
      company.write((tx) => tx.updateTable('company').set({ approves_handovers: false }).execute()),
  };
}

function firstName(person?: Person) {
  return person?.name.split(' ')[0] ?? 'nobody';
}
