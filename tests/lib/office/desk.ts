import type { Db } from '@/db/client';
import { acceptRequest } from '@/lib/doctor-requests/answer/accept';
import { NOTHING_TO_CHECK, type RequestContext } from '@/lib/doctor-requests/answer/context';
import type { Decision } from '@/lib/doctor-requests/answer/outcomes';
import { offerShift } from '@/lib/doctor-requests/ask/offer-shift';
import { placeBid } from '@/lib/doctor-requests/ask/place-bid';
import { proposeSwap } from '@/lib/doctor-requests/ask/propose-swap';
import { combineTerms, type DoctorRequest } from '@/lib/doctor-requests/request';
import { decideRequest, type Verdict } from '@/lib/office/decide-request';
import { actorOf, type Person } from '@/lib/people/person';
import { findDetails, shiftWords } from '@/lib/shifts/details';
import type { ShiftFacts } from '@/lib/shifts/save';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { after, DAY } from '@/lib/time/spans';
import { accepted, actingAs, insertAdmin } from '@/tests/support/office';
import { insertDoctor, insertShift } from '@/tests/support/records';

/** An admin and two doctors of a company that runs alone, and the steps of their requests. */
export async function openDesk(db: Db) {
  await db.updateTable('rollouts').set({ stage: 'everyone' }).execute();

  const admin = await insertAdmin(db);
  const ann = await insertDoctor(db, { name: 'Ann Reyes' });
  const ben = await insertDoctor(db, { name: 'Ben Okafor' });

  const as = (person: Person) => actingAs(db, person);
  const contextOf = (person: Person): RequestContext => ({
    db,
    mode: 'standalone',
    live: NOTHING_TO_CHECK,
    origin: { actor: actorOf(person), source: 'app' },
  });

  return {
    admin,
    ann,
    ben,
    as,

    async shiftIn(days: number, fields: Partial<ShiftFacts> = {}) {
      const { id } = await insertShift(db, { starts_at: after(new Date(), days * DAY), ...fields });
      const shift = (await findDetails(db, id))!;

      return { ...shift, words: shiftWords(shift) };
    },

    offer: async (doctor: Person, { id }: Shift, to?: number[]) =>
      accepted(await as(doctor)((tx, acting) => offerShift(tx, acting, doctor, { shiftId: id, to }))),

    bid: async (doctor: Person, shift: Shift) =>
      accepted(
        await as(doctor)((tx, acting) =>
          placeBid(tx, acting, doctor, { shiftId: shift.id, terms: termsOf(shift) }),
        ),
      ),

    async swap(doctor: Person, own: Shift, wanted: Shift) {
      const trade = { shiftId: own.id, wantedId: wanted.id, terms: combineTerms(own, wanted) };

      return accepted(await as(doctor)((tx, acting) => proposeSwap(tx, acting, doctor, trade)));
    },

    accept: async (colleague: Person, { id, terms }: DoctorRequest) =>
      accepted(await acceptRequest(contextOf(colleague), colleague, { id, terms: terms ?? '' })),

    decide: (verdict: Verdict, { id }: DoctorRequest, decision: Decision = {}) =>
      decideRequest(contextOf(admin), verdict, { id }, decision),
  };
}
