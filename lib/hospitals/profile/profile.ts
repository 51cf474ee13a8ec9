import type { Hospital } from '../hospital';

/** What a doctor wants to know before a first day. When I Work has no place for it, so it is Locum's own in every mode. */
export const PROFILE_FIELDS = [
  'phone',
  'contact',
  'parking',
  'ask_for',
  'species',
  'software',
  'appointment_minutes',
] as const;

export type Profile = Pick<Hospital, (typeof PROFILE_FIELDS)[number]>;

export type NamedProfile = Profile & Pick<Hospital, 'id' | 'name'>;

/** In characters. Every shift in a doctor's list carries its hospital's profile, so these are short. */
export const LONGEST = { contact: 100, parking: 300, ask_for: 100, species: 100, software: 100 };

export const APPOINTMENT_MINUTES = { least: 5, most: 240 };
