import { featuredPeople } from '@/demo/company/sample';
import type { Account } from '@/demo/wiw/records';
import type { Acting } from '@/lib/acting';
import { addAvailability } from '@/lib/availability/save-availability';
import { acceptRequest } from '@/lib/doctor-requests/answer/accept';
import type { RequestResult } from '@/lib/doctor-requests/answer/lock-request';
import { listColleaguesFor } from '@/lib/doctor-requests/ask/colleagues';
import { offerShift } from '@/lib/doctor-requests/ask/offer-shift';
import { placeBid } from '@/lib/doctor-requests/ask/place-bid';
import { proposeSwap } from '@/lib/doctor-requests/ask/propose-swap';
import { listSwapChoices } from '@/lib/doctor-requests/views/swap-choices';
import { listPeople } from '@/lib/people/list-people';
import { getPerson, type Person } from '@/lib/people/person';
import { isRefusal } from '@/lib/refusal';
import { getShift, type Shift, termsOf } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { after, DAY } from '@/lib/time/spans';
import { askForTimeOff } from '@/lib/time-off/ask';
import type { Locum } from '@/lib/wiring';
import { actAs, createOrigin } from './act-as';

interface Context {
  locum: Locum;
  acting: Acting;
  /** The first of the doctors whom a visitor can sign in as, and the ids of them all. */
  visitor: Person;
  featuredIds: number[];
}

/** Each is tried on one shift after another, until it finds one that it suits. */
type MakeRequest = (context: Context, shift: Shift, holder: Person) => Promise<RequestResult | undefined>;

const SAMPLE_REQUESTS: MakeRequest[] = [
  (context, shift, holder) => offerWhereVisitorCould(context, shift, holder, {}),
  (context, shift, holder) =>
    offerWhereVisitorCould(context, shift, holder, {
      to: [context.visitor.id],
      note: 'You know this team well.',
    }),
  offerAndHaveAccepted,
  (context, shift, holder) => swap(context, shift, holder, (id) => id === context.visitor.id),
  async (context, shift, holder) =>
    accept(context, await swap(context, shift, holder, (id) => !context.featuredIds.includes(id))),
  (context, { starts_on }, holder) =>
    actAs(context.locum, holder, (tx) =>
      askForTimeOff(tx, context.acting, holder, {
        firstDay: starts_on,
        lastDay: addDays(starts_on, 3),
        type: 'Vacation',
        note: "My sister's wedding.",
      }),
    ),
];

/** A few requests of each kind, made in Locum, beside those that the sample company has in When I Work. */
export async function simulateFirstRequests(locum: Locum, account: Account): Promise<void> {
  const emails = featuredPeople(account).map(({ email }) => email);
  const doctors = await listPeople(locum.db, { search: '', group: 'doctors' }, 1000);
  const featured = emails.flatMap((email) => doctors.find((doctor) => doctor.email === email) ?? []);

  const [visitor] = featured;
  if (!visitor) return;

  const context = { locum, acting: await locum.acting(), visitor, featuredIds: featured.map(({ id }) => id) };
  const shifts = await listQuietShifts(context, 'filled');

  for (const makeRequest of SAMPLE_REQUESTS) {
    for (const shift of shifts) {
      const result = await makeRequest(context, shift, await getPerson(locum.db, shift.doctor_id ?? 0));
      if (!result || isRefusal(result)) continue;

      shifts.splice(0, shifts.indexOf(shift) + 1);
      break;
    }
  }

  await placeBids(context);
  await actAs(context.locum, visitor, (tx) =>
    addAvailability(tx, context.acting, visitor, { isPreferred: true, weekdays: [6, 7] }),
  );
}

async function offerWhereVisitorCould(
  context: Context,
  shift: Shift,
  holder: Person,
  offer: { to?: number[]; note?: string },
): Promise<RequestResult | undefined> {
  const colleagues = await listColleaguesFor(context.locum.db, shift);
  if (!colleagues.some(({ id }) => id === context.visitor.id)) return undefined;

  return actAs(context.locum, holder, (tx) =>
    offerShift(tx, context.acting, holder, { shiftId: shift.id, ...offer }),
  );
}

async function offerAndHaveAccepted(
  context: Context,
  shift: Shift,
  holder: Person,
): Promise<RequestResult | undefined> {
  const [colleague] = await listOtherDoctors(context, shift);
  if (!colleague) return undefined;

  const offer = { shiftId: shift.id, to: [colleague.id], note: 'My dog has surgery that day.' };

  return accept(
    context,
    await actAs(context.locum, holder, (tx) => offerShift(tx, context.acting, holder, offer)),
  );
}

async function swap(
  context: Context,
  shift: Shift,
  holder: Person,
  isWanted: (doctorId: number) => boolean,
): Promise<RequestResult | undefined> {
  const { db } = context.locum;

  for (const choice of await listSwapChoices(db, holder, shift, {
    firstDay: shift.starts_on,
    now: context.acting.now,
  })) {
    if (!isWanted((await getShift(db, choice.shift.id)).doctor_id ?? 0)) continue;

    const trade = { shiftId: shift.id, wantedId: choice.shift.id, terms: choice.terms };

    return actAs(context.locum, holder, (tx) => proposeSwap(tx, context.acting, holder, trade));
  }

  return undefined;
}

async function accept({ locum }: Context, request?: RequestResult): Promise<RequestResult | undefined> {
  if (!request || isRefusal(request)) return request;

  const colleague = await getPerson(locum.db, request.colleague_id ?? request.offered_to?.[0] ?? 0);

  return acceptRequest(await locum.requestContext(createOrigin(colleague)), colleague, {
    id: request.id,
    terms: request.terms ?? '',
  });
}

async function placeBids(context: Context): Promise<void> {
  const shifts = (await listQuietShifts(context, 'open')).filter((shift) => shift.needs_approval);

  for (const shift of shifts.slice(0, 2)) {
    for (const doctor of (await listOtherDoctors(context, shift)).slice(0, 2))
      await actAs(context.locum, doctor, (tx) =>
        placeBid(tx, context.acting, doctor, { shiftId: shift.id, terms: termsOf(shift) }),
      );
  }
}

/** The doctors who could work a shift, and whom a visitor cannot sign in as. */
async function listOtherDoctors({ locum, featuredIds }: Context, shift: Shift): Promise<Person[]> {
  return (await listColleaguesFor(locum.db, shift)).filter(({ id }) => !featuredIds.includes(id));
}

/** Some days off, no featured doctor's, and with no request yet. */
async function listQuietShifts(
  { locum, acting, featuredIds }: Context,
  status: 'open' | 'filled',
): Promise<Shift[]> {
  const shifts = await locum.db
    .selectFrom('shifts')
    .selectAll()
    .where('status', '=', status)
    .where('starts_at', '>', after(acting.now, 5 * DAY))
    .where((eb) =>
      eb.not(eb.exists(eb.selectFrom('requests').select('id').whereRef('shift_id', '=', 'shifts.id'))),
    )
    .orderBy('starts_at')
    .orderBy('id')
    .limit(300)
    .execute();

  return shifts.filter(({ doctor_id }) => !featuredIds.includes(doctor_id ?? 0));
}
