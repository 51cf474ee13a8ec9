import { describePhone, type Phone } from '@/lib/text/phone';
import type { Profile } from './profile';

/** A profile as a doctor reads it. What is not filled in is left out. */
export interface ProfileWords {
  phone?: Phone;
  contact?: string;
  parking?: string;
  askFor?: string;
  species?: string;
  software?: string;
  /** "30 min" */
  appointments?: string;
}

/** The private parts say how to get in and whom to call. */
export function describeProfile(
  profile: Profile,
  { hidesPrivate }: { hidesPrivate?: boolean } = {},
): ProfileWords {
  const practice = {
    species: profile.species || undefined,
    software: profile.software || undefined,
    appointments: profile.appointment_minutes ? `${profile.appointment_minutes} min` : undefined,
  };
  if (hidesPrivate) return practice;

  return {
    ...practice,
    phone: describePhone(profile.phone),
    contact: profile.contact || undefined,
    parking: profile.parking || undefined,
    askFor: profile.ask_for || undefined,
  };
}
