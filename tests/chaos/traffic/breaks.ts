import type { PunchRequest } from '@/lib/time-clock/punch-request';
import type { ChaosCompany, Doctor } from '../company';
import { checkEntries, inOrder, listEntries, pairUp, work } from './phone';
import { compare, type Traffic } from './traffic';

/** Doctors take a break in every stint. */
export const breaks: Traffic = async (scene) => {
  const { company } = scene;
  const told = await work(scene, company.breakTakers, ['in', 'break_start', 'break_end', 'out']);

  return async () => {
    const faults: string[] = [];

    for (const doctor of company.breakTakers)
      faults.push(
        ...(await checkEntries(company, doctor, told)),
        ...(await checkBreaks(company, doctor, told)),
      );

    return { happened: told.filter(({ direction }) => direction === 'break_end').length, faults };
  };
};

async function checkBreaks(company: ChaosCompany, doctor: Doctor, told: PunchRequest[]) {
  const own = told.filter(({ personId }) => personId === doctor.id);
  const taken = pairUp(own, 'break_start', 'break_end');

  const inLocum = (await listEntries(company, doctor))
    .flatMap(({ breaks_taken }) => breaks_taken)
    .map(({ start, end }) => [start, end].map((at) => (at ? Date.parse(at) : null)));

  const { times, shiftBreaks } = company.account;
  const inWiw = shiftBreaks
    .filter(({ time_id }) => times.some(({ id, user_id }) => id === time_id && user_id === doctor.wiwId))
    .map(({ start, end }) => [start, end]);

  // WIW is sent a break once it has ended.
  const ended = taken.filter(([, end]) => end !== null);

  return [
    ...compare(`Doctor ${doctor.id}'s breaks`, taken, { Locum: inOrder(inLocum) }),
    ...compare(`Doctor ${doctor.id}'s ended breaks`, ended, { WIW: inOrder(inWiw) }),
  ];
}
