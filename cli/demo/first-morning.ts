import { randomUUID } from 'node:crypto';
import { featuredPeople } from '@/demo/company/sample';
import type { Simulator } from '@/demo/wiw/server';
import { getToday } from '@/lib/company/company';
import type { SamplePerson } from '@/lib/demo/controls';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { listPeople } from '@/lib/people/list-people';
import { listActiveAdmins } from '@/lib/people/person';
import { savePerson } from '@/lib/people/save-person';
import { pick } from '@/lib/records';
import { isRefusal } from '@/lib/refusal';
import { approveShift } from '@/lib/shifts/approve';
import { matchesDeskFilters } from '@/lib/shifts/desk/filters';
import { listDeskShifts } from '@/lib/shifts/desk/list';
import { isEligible } from '@/lib/shifts/eligibility';
import { requestShifts } from '@/lib/shifts/hospital/manage';
import { PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import type { Shift } from '@/lib/shifts/shift';
import { termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { addDays } from '@/lib/time/days';
import { after, DAY, HOUR } from '@/lib/time/spans';
import { checkAccount } from '@/lib/wheniwork/check/check';
import type { Locum } from '@/lib/wiring';
import { requireConnection } from '../wheniwork/connection';
import { scanInForeground } from '../wheniwork/scan-in-foreground';
import { actAs } from './act-as';

export const MANAGER: SamplePerson = {
  name: 'Hollis Brandt',
  email: 'hollis.brandt@example.com',
  about: 'Manages a hospital',
};

/** A little work in both apps, done through the real use cases, so that the office's screens have something to show. */
export async function simulateFirstMorning(locum: Locum, simulator: Simulator): Promise<void> {
  const { db } = locum;
  const acting = await locum.acting();
  const [admin] = await listActiveAdmins(db);

  const soon = await listDeskShifts(
    db,
    matchesDeskFilters({ status: 'open', from: addDays(await getToday(db, acting.now), 20) }),
    40,
  );
  const [model, ...offers] = soon.filter(
    (shift) => shift.hospital_id && shift.places === 1 && !shift.needs_approval,
  );
  if (!admin || !model?.hospital_id) return;

  const standing = { is_admin: false, circle: null, managed_hospital_ids: [model.hospital_id] };
  const profile = {
    ...pick(MANAGER, ['name', 'email']),
    is_active: true,
    is_doctor: false,
    region_ids: [],
    position_ids: [],
  };
  const manager = await actAs(locum, admin, (tx) => savePerson(tx, acting.mode, null, { profile, standing }));
  if (isRefusal(manager)) return;

  const plan = {
    ...pick(model, PLAN_FIELDS),
    starts_at: after(model.starts_at, DAY),
    ends_at: after(model.ends_at, DAY),
  };
  await actAs(locum, manager, (tx) =>
    requestShifts(tx, acting, manager, [{ ...plan, notes: 'Covering for a conference.' }]),
  );

  for (const [index, offer] of offers.slice(0, 4).entries()) {
    const taken = await takeBySomebody(locum, simulator, offer);
    if (taken && index % 2 === 0)
      await actAs(locum, admin, (tx) => approveShift(tx, acting, { id: taken.id }));
  }

  for (const { wiw_id, ends_at } of offers.slice(4, 6)) {
    simulator.office.editShift(wiw_id ?? 0, { end_time: ends_at.getTime() + HOUR });
  }
  await deliverOutbox(db, pick(await locum.couriers(), ['push']));
  await scanInForeground(locum, 'open');

  await checkAccount(await requireConnection(locum));
}

/** By one of the doctors whom a visitor cannot sign in as. */
async function takeBySomebody(
  locum: Locum,
  { account }: Simulator,
  offer: Shift,
): Promise<Shift | undefined> {
  const featured = featuredPeople(account).map(({ email }) => email);
  const doctors = await listPeople(locum.db, { search: '', group: 'doctors' }, 100);

  for (const doctor of doctors.filter(
    (person) => isEligible(person, offer) && !featured.includes(person.email ?? ''),
  )) {
    const input = { doctor, shiftId: offer.id, terms: termsOf(offer), request: { id: randomUUID() } };
    const result = await takeShift(await locum.takeContext(), input);

    if (result.outcome === 'taken') return result.shift;
  }

  return undefined;
}
