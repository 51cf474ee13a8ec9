import { expect } from 'vitest';
import type { Random } from '@/demo/company/random';
import { addUser } from '@/demo/wiw/builders';
import { findLapse } from '@/lib/doctor-requests/close/lapse';
import { loadDetails } from '@/lib/doctor-requests/details';
import { type DoctorRequest, listShiftIds } from '@/lib/doctor-requests/request';
import { readPush } from '@/lib/outbox/pushes';
import { isRefusal } from '@/lib/refusal';
import { getShift } from '@/lib/shifts/shift';
import type { SyncedShift } from '@/lib/shifts/synced';
import { DAY, HOUR } from '@/lib/time/spans';
import type { Company } from '@/tests/support/company';
import { insertAdmin } from '@/tests/support/office';
import { requestActions } from '@/tests/support/team';
import { isForTrading } from './office';

export type Trading = Awaited<ReturnType<typeof openTrading>>;

/** Doctors who offer, swap and bid in Locum, and an admin who approves. Neighbouring shifts overlap. Scans once. */
export async function openTrading(company: Company, random: Random) {
  const { account, db, deliver, personOf, wiw } = company;

  const users = Array.from({ length: 4 }, () => addUser(account));
  const outsider = addUser(account);

  const hours = (slot: number) => {
    const start_time = Math.floor(Date.now() / DAY) * DAY + 50 * DAY + slot * 6 * HOUR;

    return { start_time, end_time: start_time + 8 * HOUR, shiftchain_key: `trade-${slot}` };
  };

  for (let slot = 0; slot < 12; slot += 1)
    wiw.office.createShift({ ...hours(slot), user_id: users[slot % 4]!.id });
  for (const slot of [16, 17, 20])
    wiw.office.createShift({
      ...hours(slot),
      instances: random.between(1, 2),
      requires_openshift_approval: true,
    });

  await company.scan();

  const doctors = await Promise.all(users.map(personOf));
  const actions = requestActions(company, await insertAdmin(db, 'Tess Trader'));
  const findDoctor = (id: number | null) => doctors.find((doctor) => doctor.id === id);

  const listShifts = async () => {
    const shifts = await db
      .selectFrom('shifts')
      .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
      .selectAll('shifts')
      .select('shiftchain_key')
      .orderBy('shifts.id')
      .execute();

    return shifts.filter(isForTrading);
  };

  async function ask() {
    const shifts = await listShifts();
    if (shifts.length === 0) return undefined;

    const [shift, other] = [random.pick(shifts), random.pick(shifts)];
    const holder = findDoctor(shift.doctor_id);

    if (!holder) return actions.bid(random.pick(doctors), shift);

    return random.chance(0.7) ? actions.swap(holder, shift, other) : actions.offer(holder, shift);
  }

  /** Its next step, whoever's it is. */
  function advance(request: DoctorRequest) {
    if (request.kind === 'bid' || request.accepted_at) return actions.approve(request);

    return actions.accept(findDoctor(request.colleague_id) ?? random.pick(doctors), request);
  }

  // So that the day, which is short of time for so many steps, starts with some that only need the office.
  for (let count = 0; count < 10; count += 1) {
    const request = await ask();
    if (request && !isRefusal(request) && request.kind !== 'bid') await advance(request);
  }

  return {
    /** Takes a new request, or one that is waiting, up to three steps on. */
    async work(story: string[]) {
      const pending = (await actions.listRequests()).filter(({ state }) => state === 'pending');
      let request = pending.length > 0 && random.chance(0.7) ? random.pick(pending) : await ask();

      for (let steps = random.between(1, 3); steps > 0; steps -= 1) {
        if (request && !isRefusal(request) && request.state === 'pending') request = await advance(request);
      }

      story.push(
        `trade: ${request && (isRefusal(request) ? request.refused : `${request.kind} ${request.id} ${request.state}`)}`,
      );
      await deliver();
    },

    /** A third person is given a shift in When I Work, or a doctor bids there. */
    editThere() {
      const rows = account.shifts.filter(isForTrading);
      if (rows.length === 0) return 'nothing left to trade';

      const { id, user_id, published, requires_openshift_approval } = random.pick(rows);

      if (user_id !== 0) wiw.office.editShift(id, { user_id: outsider.id });
      else if (published && requires_openshift_approval) wiw.office.bid(id, random.pick(users).id);

      return `there: ${id}`;
    },

    /** That both apps give each shift the same one holder is checked for all shifts alike. */
    async expectToHaveSettled() {
      const requests = await actions.listRequests();

      const pending = await loadDetails(
        db,
        requests.filter(({ state }) => state === 'pending'),
      );
      expect(pending.filter((details) => findLapse(details, new Date()))).toEqual([]);

      const messages = await db.selectFrom('outbox').selectAll().where('kind', '=', 'shift').execute();
      const pushes = messages.map((message) => ({ ...readPush<SyncedShift>(message), state: message.state }));

      // A handover that stands as approved has moved every one of its shifts over there. None is half done.
      for (const request of requests.filter(({ kind, state }) => kind !== 'bid' && state === 'approved')) {
        const moved = pushes.filter(
          ({ requestId, fields, state }) =>
            requestId === request.id && fields.includes('doctor_id') && state === 'delivered',
        );

        expect(moved.map(({ id }) => id).sort(), `${request.kind} ${request.id}`).toEqual(
          listShiftIds(request).sort(),
        );
      }

      // One that was undone has left no shift with the doctor whom it was for, unless they got it some other way.
      for (const request of requests.filter(
        ({ closed_because }) => closed_because === 'the handover was undone',
      )) {
        for (const { id, now } of pushes.filter(
          (push) => push.requestId === request.id && push.fields.includes('doctor_id'),
        )) {
          const isOtherwiseTheirs = pushes.some(
            (other) =>
              other.id === id &&
              other.requestId !== request.id &&
              [other.was?.doctor_id, other.now.doctor_id].includes(now.doctor_id) &&
              other.requestId,
          );

          // Sending it back can be parked too, and the admin here gives up whatever is.
          const isGivenUp = pushes.some(
            (other) =>
              other.id === id &&
              !other.requestId &&
              other.was?.doctor_id === now.doctor_id &&
              other.state === 'discarded',
          );

          if (!isOtherwiseTheirs && !isGivenUp)
            expect((await getShift(db, id)).doctor_id, `${request.kind} ${request.id}`).not.toBe(
              now.doctor_id,
            );
        }
      }
    },
  };
}
