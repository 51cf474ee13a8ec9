import { stampRequest } from '@/lib/doctor-requests/answer/lock-request';
import { findRequestDetails } from '@/lib/doctor-requests/details';
import { combineTerms } from '@/lib/doctor-requests/request';
import type { Shift } from '@/lib/shifts/shift';
import type { ChaosCompany, Doctor } from '../company';
import { compare, type Scene, type Traffic } from './traffic';

interface Swap {
  asker: Doctor;
  colleague: Doctor;
  given: Shift;
  wanted: Shift;
}

/** One doctor proposes, the other accepts, and the office approves. */
export const swaps: Traffic = async (scene) => {
  const { company, newDice, pause } = scene;
  const [asker, colleague] = company.swappers as [Doctor, Doctor];
  const random = newDice();
  const told: (Swap & { isConfirmed: boolean })[] = [];

  for (const [index, given] of asker.shifts.entries()) {
    if (!(await pause(random, 1, 3))) break;

    const swap = { asker, colleague, given, wanted: colleague.shifts[index]! };
    told.push({ ...swap, isConfirmed: await trade(scene, swap, random.chance(0.5)) });
  }

  return async () => {
    const faults = await Promise.all(told.map((swap) => checkSwap(company, swap, swap.isConfirmed)));

    return { happened: told.filter(({ isConfirmed }) => isConfirmed).length, faults: faults.flat() };
  };
};

/** Whether the office was told that it is done. */
async function trade({ company, client }: Scene, swap: Swap, officeInsists: boolean) {
  const { asker, colleague, given, wanted } = swap;
  const terms = combineTerms(given, wanted);

  await client.press({
    action: 'shifts/[id]/swap propose',
    path: `/shifts/${given.id}/swap`,
    fields: { shift: String(given.id), wanted: String(wanted.id), terms, note: '' },
    cookie: asker.cookie,
  });

  const [request] = await listRequests(company, swap);
  if (!request) return false;

  await client.press({
    action: 'requests accept',
    path: '/requests',
    fields: { request: String(request.id), terms },
    cookie: colleague.cookie,
  });

  const stamp = stampRequest((await findRequestDetails(company.db, request.id))!);

  return client.press({
    action: 'admin/requests decide',
    path: '/admin/requests',
    fields: { request: `${request.id}:${stamp}`, verdict: 'approve', note: '' },
    cookie: company.adminCookie,
    insists: officeInsists,
  });
}

function listRequests({ db }: ChaosCompany, { given }: Swap) {
  return db.selectFrom('requests').selectAll().where('shift_id', '=', given.id).execute();
}

/** An approval whose answer was lost may have gone either way, but for both shifts and in both apps. */
async function checkSwap(company: ChaosCompany, swap: Swap, isConfirmed: boolean) {
  const { asker, colleague, given, wanted } = swap;

  const requests = await listRequests(company, swap);
  const isDone = isConfirmed || requests.some(({ state }) => state === 'approved');
  const holders = isDone ? [colleague, asker] : [asker, colleague];

  const inLocum = await Promise.all([given, wanted].map((shift) => listHoldersInLocum(company, shift)));
  const inWiw = [given, wanted].map(({ starts_at }) =>
    company.account.shifts
      .filter(({ start_time }) => start_time === +starts_at)
      .map(({ user_id }) => user_id),
  );

  const subject = `The swap of shifts ${given.id} and ${wanted.id}`;
  const stored = requests.map(({ state, accepted_at }) => ({ state, isAccepted: accepted_at !== null }));

  return [
    ...compare(subject, [{ state: isDone ? 'approved' : 'pending', isAccepted: true }], { Locum: stored }),
    ...compare(
      `${subject}: their doctors`,
      holders.map(({ id }) => [id]),
      { Locum: inLocum },
    ),
    ...compare(
      `${subject}: their users`,
      holders.map(({ wiwId }) => [wiwId]),
      { WIW: inWiw },
    ),
  ];
}

/** By its hours, so that a copy of the shift would show. */
async function listHoldersInLocum({ db }: ChaosCompany, { starts_at }: Shift) {
  const shifts = await db
    .selectFrom('shifts')
    .select('doctor_id')
    .where('starts_at', '=', starts_at)
    .where('cancelled_at', 'is', null)
    .execute();

  return shifts.map(({ doctor_id }) => doctor_id);
}
