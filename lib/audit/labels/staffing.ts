import type { CredentialKind } from '@/db/types';
import { CREDENTIAL_KINDS, validityDayWords } from '@/lib/credentials/credential';
import { stateName } from '@/lib/geography/states';
import { VERBS, type Verb } from '@/lib/shifts/activity';
import { describePhone } from '@/lib/text/phone';
import { capitalised } from '@/lib/words';

/** The fields of licenses, cover and places whose columns' names would not do. */
export const STAFFING_LABELS: Record<string, string> = {
  needs_dea: 'Needs a DEA registration',
  may_give_back: 'May be given back without notice',
  is_preapproved: 'Confirmed when published',
  cover_asked_ids: 'Asked to cover',
  late_after_minutes: 'Late after (minutes)',
  requires_license: 'Bar doctors with no license on file',
  parking: 'Where to park',
  ask_for: 'Whom to ask for',
  appointment_minutes: 'Appointment length (minutes)',
  starred_hospital_ids: 'Starred hospitals',
  hidden_hospital_ids: 'Hidden hospitals',
  zip_latitude: 'Latitude of its ZIP code',
  zip_longitude: 'Longitude of its ZIP code',
};

const phoneWords = (phone: string): string | undefined => describePhone(phone)?.words;

/** By table and field, since `kind` and `state` mean other things elsewhere. */
export const STAFFING_VALUE_WORDS: Record<string, (value: string) => string | undefined> = {
  'credentials.kind': (kind) => capitalised(CREDENTIAL_KINDS[kind as CredentialKind]),
  'credentials.state': stateName,
  'credentials.valid_from': validityDayWords,
  'credentials.valid_through': validityDayWords,
  'hospitals.state': stateName,
  'hospitals.phone': phoneWords,
  'company.phone': phoneWords,
  'people.phone': phoneWords,
  'shift_activity.verb': (verb) => VERBS[verb as Verb],
};
