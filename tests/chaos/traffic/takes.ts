import { type Shift, termsOf } from '@/lib/shifts/shift';
import { callAction } from '@/tests/app/call-action';
import type { ChaosCompany, Doctor } from '../company';
import { compare, type Scene, type Traffic } from './traffic';

interface Take {
  doctor: Doctor;
  shift: Shift;
}

/** All go down the same list, so that they are often after one place. */
export const takes: Traffic = async (scene) => {
  const confirmed = await Promise.all(scene.company.doctors.map((doctor) => shop(scene, doctor)));

  return () => checkTakes(scene.company, confirmed.flat());
};

async function shop({ company, client, newDice, pause }: Scene, doctor: Doctor) {
  const random = newDice();
  const confirmed: Take[] = [];

  for (const shift of company.offers) {
    if (!(await pause(random, 0.1, 1.5))) break;
    if (random.chance(0.4)) continue;

    // Some press again when they get no answer, and some walk away.
    const fields = { shift: String(shift.id), terms: termsOf(shift) };
    const answer = await client.send(random.chance(0.5), () =>
      callAction(company.url, 'shifts/[id] take', `/shifts/${shift.id}`, fields, doctor.cookie),
    );

    if (answer?.destination?.startsWith('/shifts/')) confirmed.push({ doctor, shift });
    else if (answer && !answer.reply) client.log.failures.push(`A take failed, with ${answer.status}`);
  }

  return confirmed;
}

/** A take whose answer was lost may have gone either way, but the same way everywhere. */
async function checkTakes({ account, db, doctors, offers }: ChaosCompany, confirmed: Take[]) {
  const shifts = await db.selectFrom('shifts').selectAll().where('cancelled_at', 'is', null).execute();
  const taken = await db.selectFrom('takes').selectAll().where('state', '=', 'taken').execute();

  const faults = offers.flatMap((offer) => {
    const rows = account.shifts.filter(({ start_time }) => start_time === +offer.starts_at);
    const places = rows.reduce((sum, row) => sum + (row.user_id ? 1 : row.instances), 0);

    const ofDoctors = doctors.flatMap((doctor) => {
      const isConfirmed = confirmed.some((take) => take.doctor === doctor && take.shift === offer);
      const counts = {
        WIW: rows.filter(({ user_id }) => user_id === doctor.wiwId).length,
        Locum: shifts.filter((one) => one.doctor_id === doctor.id && +one.starts_at === +offer.starts_at)
          .length,
        'the list of takes': taken.filter((one) => one.doctor_id === doctor.id && one.shift_id === offer.id)
          .length,
      };

      return compare(
        `Doctor ${doctor.id}'s places of shift ${offer.id}`,
        isConfirmed || counts.WIW > 0 ? 1 : 0,
        counts,
      );
    });

    return [...compare(`The places of shift ${offer.id}`, offer.places, { WIW: places }), ...ofDoctors];
  });

  return { happened: Math.min(confirmed.length, taken.length), faults };
}
