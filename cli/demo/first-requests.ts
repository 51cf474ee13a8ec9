import { randomUUID } from 'node:crypto';
import { type Origin, type Tx, transact } from '@/db/transact';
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
import { actorOf, getPerson, type Person } from '@/lib/people/person';
import { isRefusal } from '@/lib/refusal';
import { getShift, type Shift, termsOf } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { after, DAY } from '@/lib/time/spans';
import { askForTimeOff } from '@/lib/time-off/ask';
import type { Locum } from '@/lib/wiring';

interface Stage {
  locum: Locum;
  acting: Acting;
  /** The first of the doctors whom a visitor can sign in as, and the ids of them all. */
  visitor: Person;
  featuredIds: number[];
}

/** Each is tried on one shift after another, until it finds one that it suits. */
type Scene = (stage: Stage, shift: Shift, holder: Person) => Promise<RequestResult | undefined>;

const SCENES: Scene[] = [
  (stage, shift, holder) => offerWhereVisitorCould(stage, shift, holder, {}),
  (stage, shift, holder) =>
    offerWhereVisitorCould(stage, shift, holder, {
      to: [stage.visitor.id],
      note: 'You know this team well.',
    }),
  offerAndHaveAccepted,
  (stage, shift, holder) => swap(stage, shift, holder, (id) => id === stage.visitor.id),
  async (stage, shift, holder) =>
    accept(stage, await swap(stage, shift, holder, (id) => !stage.featuredIds.includes(id))),
  (stage, { starts_on }, holder) =>
    as(stage, holder, (tx) =>
      askForTimeOff(tx, stage.acting, holder, {
        firstDay: starts_on,
        lastDay: addDays(starts_on, 3),
        type: 'Vacation',
        note: "My sister's wedding.",
      }),
    ),
];

/** A few requests of each kind, made in Locum, beside those that the sample company has in When I Work. */
export async function playFirstRequests(locum: Locum, account: Account): Promise<void> {
  const emails = featuredPeople(account).map(({ email }) => email);
  const doctors = await listPeople(locum.db, { search: '', group: 'doctors' }, 1000);
  const featured = emails.flatMap((email) => doctors.find((doctor) => doctor.email === email) ?? []);

  const [visitor] = featured;
  if (!visitor) return;

  const stage = { locum, acting: await locum.acting(), visitor, featuredIds: featured.map(({ id }) => id) };
  const shifts = await listQuietShifts(stage, 'filled');

  for (const scene of SCENES) {
    for (const shift of shifts) {
      const result = await scene(stage, shift, await getPerson(locum.db, shift.doctor_id ?? 0));
      if (!result || isRefusal(result)) continue;

      shifts.splice(0, shifts.indexOf(shift) + 1);
      break;
    }
  }

  await placeBids(stage);
  await as(stage, visitor, (tx) =>
    addAvailability(tx, stage.acting, visitor, { isPreferred: true, weekdays: [6, 7] }),
  );
}

async function offerWhereVisitorCould(
  stage: Stage,
  shift: Shift,
  holder: Person,
  offer: { to?: number[]; note?: string },
): Promise<RequestResult | undefined> {
  const colleagues = await listColleaguesFor(stage.locum.db, shift);
  if (!colleagues.some(({ id }) => id === stage.visitor.id)) return undefined;

  return as(stage, holder, (tx) => offerShift(tx, stage.acting, holder, { shiftId: shift.id, ...offer }));
}

async function offerAndHaveAccepted(
  stage: Stage,
  shift: Shift,
  holder: Person,
): Promise<RequestResult | undefined> {
  const [colleague] = await listExtras(stage, shift);
  if (!colleague) return undefined;

  const offer = { shiftId: shift.id, to: [colleague.id], note: 'My dog has surgery that day.' };

  return accept(stage, await as(stage, holder, (tx) => offerShift(tx, stage.acting, holder, offer)));
}

async function swap(
  stage: Stage,
  shift: Shift,
  holder: Person,
  isWanted: (doctorId: number) => boolean,
): Promise<RequestResult | undefined> {
  const { db } = stage.locum;

  for (const choice of await listSwapChoices(db, holder, shift, {
    firstDay: shift.starts_on,
    now: stage.acting.now,
  })) {
    if (!isWanted((await getShift(db, choice.shift.id)).doctor_id ?? 0)) continue;

    const trade = { shiftId: shift.id, wantedId: choice.shift.id, terms: choice.terms };

    return as(stage, holder, (tx) => proposeSwap(tx, stage.acting, holder, trade));
  }

  return undefined;
}

async function accept({ locum }: Stage, request?: RequestResult): Promise<RequestResult | undefined> {
  if (!request || isRefusal(request)) return request;

  const colleague = await getPerson(locum.db, request.colleague_id ?? request.offered_to?.[0] ?? 0);

  return acceptRequest(await locum.requestContext(originFor(colleague)), colleague, {
    id: request.id,
    terms: request.terms ?? '',
  });
}

async function placeBids(stage: Stage): Promise<void> {
  const shifts = (await listQuietShifts(stage, 'open')).filter((shift) => shift.needs_approval);

  for (const shift of shifts.slice(0, 2)) {
    for (const doctor of (await listExtras(stage, shift)).slice(0, 2))
      await as(stage, doctor, (tx) =>
        placeBid(tx, stage.acting, doctor, { shiftId: shift.id, terms: termsOf(shift) }),
      );
  }
}

/** The doctors who could work a shift, and whom a visitor cannot sign in as. */
async function listExtras({ locum, featuredIds }: Stage, shift: Shift): Promise<Person[]> {
  return (await listColleaguesFor(locum.db, shift)).filter(({ id }) => !featuredIds.includes(id));
}

/** Some days off, no featured doctor's, and with no request yet. */
async function listQuietShifts(
  { locum, acting, featuredIds }: Stage,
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

function as<T>({ locum }: Stage, person: Person, work: (tx: Tx) => Promise<T>): Promise<T> {
  return transact(locum.db, originFor(person), work);
}

function originFor(person: Person): Origin {
  return { actor: actorOf(person), source: 'app', request: { id: randomUUID() } };
}
