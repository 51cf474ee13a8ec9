import { cycle } from '../random';

const CONTACTS = [
  'Dana Whitlock, practice manager',
  'Dr. Imani Forde, medical director',
  'Theo Marchetti, hospital manager',
  'Dr. Ruth Okafor, owner',
  'Lena Sorrel, office manager',
];

const PARKING = [
  'Behind the building, in any space marked Staff.',
  'In the far row of the lot. The spaces by the door are for clients.',
  'On level 2 of the deck next door. The front desk validates your ticket.',
  'On the gravel to the left of the kennels.',
];

const GREETERS = ['Marisol at the front desk', 'Owen, the lead technician', 'The charge nurse'];
const SPECIES = ['Dogs and cats', 'Dogs, cats and rabbits', 'Dogs, cats and pocket pets'];
const SOFTWARE = ['Cornerstone', 'ezyVet', 'Avimark', 'Paper charts'];

export interface SampleProfile {
  contact: string;
  parking: string;
  ask_for: string;
  species: string;
  software: string;
  appointment_minutes: number | null;
}

const BLANK = { contact: '', parking: '', ask_for: '', species: '', software: '', appointment_minutes: null };

/** The profile of the company's nth hospital. One in seven has not been filled in. */
export function makeProfile(name: string, index: number): SampleProfile {
  if (index % 7 === 6) return BLANK;

  const inTurn = (choices: string[]): string => cycle(choices, index);
  const seesAppointments = !/Emergency|Urgent|Surgery|Spay/.test(name);

  return {
    contact: inTurn(CONTACTS),
    parking: inTurn(PARKING),
    ask_for: inTurn(GREETERS),
    species: inTurn(SPECIES),
    software: inTurn(SOFTWARE),
    appointment_minutes: seesAppointments ? 30 - (index % 2) * 10 : null,
  };
}
