import { insertMany, updateMany } from '@/db/bulk';
import { SYSTEM, type Tx, transact } from '@/db/transact';
import { seededRandom } from '@/demo/company/random';
import { startStatusCutover } from '@/lib/company/company';
import { setMode } from '@/lib/company/mode';
import { offerShift } from '@/lib/doctor-requests/ask/offer-shift';
import { addAdmin } from '@/lib/people/add-admin';
import { actorOf } from '@/lib/people/person';
import { mustSucceed } from '@/lib/refusal';
import { addDays } from '@/lib/time/days';
import { after, DAY } from '@/lib/time/spans';
import { askForTimeOff } from '@/lib/time-off/ask';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import type { Locum } from '@/lib/wiring';
import { progress } from './measure';

export const ADMIN_EMAIL = 'office@example.com';
export const BY_COMMAND = { actor: SYSTEM, source: 'command', request: { id: 'bench' } } as const;

/** Imports the account, lets the doctors in, and adds what only Locum holds. */
export async function setUpCompany(locum: Locum) {
  progress('Importing the company');

  // As if Locum had been in use for two years, so that past shifts have their statuses.
  await transact(locum.db, BY_COMMAND, (tx) => startStatusCutover(tx, after(new Date(), -730 * DAY)));
  await scanWhenFree(locum.wiw!, 'shifts');
  await scanWhenFree(locum.wiw!, 'entities');

  await transact(locum.db, BY_COMMAND, async (tx) => {
    await setMode(tx, 'coexist');
    await tx.updateTable('rollouts').set({ stage: 'everyone' }).where('feature', '<>', 'emails').execute();
    await addAdmin(tx, ADMIN_EMAIL);
    await addHomesAndCredentials(tx);
  });

  await addPendingRequests(locum);
}

/** Each doctor lives near a hospital, and is licensed there and in the first hospital's state. */
async function addHomesAndCredentials(tx: Tx) {
  const random = seededRandom(1);
  const today = new Date().toISOString().slice(0, 10);

  const hospitals = await tx.selectFrom('hospitals').selectAll().orderBy('wiw_id').execute();
  const doctors = await tx.selectFrom('people').selectAll().where('is_doctor', '=', true).execute();

  const residents = doctors.map(({ id, region_ids }) => ({
    id,
    near: random.pick(hospitals.filter(({ region_id }) => region_id === region_ids[0])),
  }));

  const credentials = residents.flatMap(({ id, near }) => {
    // Some expire within weeks, and each has a term before it.
    const valid_through = addDays(
      today,
      random.chance(0.03) ? random.between(10, 80) : random.between(400, 720),
    );

    return [...new Set([near.state, hospitals[0]!.state])].flatMap((state) => {
      const held = { doctor_id: id, state, number: `V${id}`, valid_from: addDays(valid_through, -729) };
      const earlier = {
        valid_from: addDays(held.valid_from, -730),
        valid_through: addDays(held.valid_from, -1),
      };

      return [
        { ...held, kind: 'license' as const, valid_through },
        { ...held, kind: 'license' as const, ...earlier },
        { ...held, kind: 'dea' as const, valid_through },
      ];
    });
  });

  await updateMany(
    tx,
    'people',
    residents.map(({ id, near }) => ({
      id,
      home_name: `Near ${near.name}`,
      home_latitude: near.latitude,
      home_longitude: near.longitude,
    })),
  );
  await insertMany(tx, 'credentials', credentials);
  await tx.updateTable('company').set({ requires_license: true }).execute();
}

/** One doctor in ten has offered a shift, and has asked for time off. */
async function addPendingRequests({ db, acting: readActing }: Locum) {
  const acting = await readActing();

  const asking = await db
    .selectFrom('shifts')
    .innerJoin('people', 'people.id', 'shifts.doctor_id')
    .distinctOn('people.id')
    .selectAll('people')
    .select('shifts.id as shiftId')
    .where('starts_at', '>', after(acting.now, 7 * DAY))
    .orderBy('people.id')
    .orderBy('starts_at')
    .execute();

  for (const [index, doctor] of asking.filter((_, place) => place % 10 === 9).entries()) {
    const firstDay = addDays(acting.now.toISOString().slice(0, 10), 95 + index);

    await transact(db, { ...BY_COMMAND, actor: actorOf(doctor), source: 'app' }, async (tx) => {
      mustSucceed(await offerShift(tx, acting, doctor, { shiftId: doctor.shiftId }));
      mustSucceed(await askForTimeOff(tx, acting, doctor, { firstDay, lastDay: addDays(firstDay, 2) }));
    });
  }
}
