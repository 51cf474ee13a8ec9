import { CREDENTIALS } from './credentials/kind';
import { HOSPITALS } from './hospitals/kind';
import type { ImportContext, Kind, Layout } from './kind';
import { PEOPLE } from './people/kind';
import type { KindName } from './preview';
import { SHIFTS } from './shifts/kind';

export const KINDS: Record<KindName, Kind> = {
  hospitals: HOSPITALS,
  people: PEOPLE,
  credentials: CREDENTIALS,
  shifts: SHIFTS,
};

export function listLayouts(context: ImportContext): Record<KindName, Layout> {
  return {
    hospitals: HOSPITALS.layout(context),
    people: PEOPLE.layout(context),
    credentials: CREDENTIALS.layout(context),
    shifts: SHIFTS.layout(context),
  };
}
