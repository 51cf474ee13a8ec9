import { APPOINTMENT_MINUTES, LONGEST } from '@/lib/hospitals/profile/profile';
import { field, single } from '../actions/form';

const { least, most } = APPOINTMENT_MINUTES;

export const PROFILE_FORM = {
  hospital: field.id('a hospital'),
  phone: field.phone,
  contact: field.text('The contact', LONGEST.contact),
  parking: field.text('Where to park', LONGEST.parking),
  ask_for: field.text('Whom to ask for', LONGEST.ask_for),
  species: field.text('The species', LONGEST.species),
  software: field.text('The software', LONGEST.software),
  appointment_minutes: single(
    `The appointment length must be a whole number of minutes from ${least} to ${most}, or empty.`,
    readMinutes,
  ),
};

/** "30", or "30 min". */
function readMinutes(text: string): number | null | undefined {
  if (text === '') return null;

  const minutes = Number(/^(\d+)\s*(min(ute)?s?)?$/i.exec(text)?.[1]);

  return minutes >= least && minutes <= most ? minutes : undefined;
}
