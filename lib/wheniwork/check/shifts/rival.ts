// What to say when the API's own user cannot stand in for a second doctor.
import { note } from '../finding';

export const NO_RIVAL = note(
  'Not tried: there is no second user',
  "Name a test user other than the API's own.",
);

export const RIVAL_ELSEWHERE = note(
  'Refused, perhaps only because the API user is not on that schedule',
  'Put it there and check again.',
);
