import { checkEntries, work } from './phone';
import type { Traffic } from './traffic';

/** Doctors clock in and out. */
export const punches: Traffic = async (scene) => {
  const { company } = scene;
  const told = await work(scene, company.doctors, ['in', 'out']);

  return async () => {
    const faults = await Promise.all(company.doctors.map((doctor) => checkEntries(company, doctor, told)));

    return { happened: told.length, faults: faults.flat() };
  };
};
