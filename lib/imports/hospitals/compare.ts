import { stateName } from '@/lib/geography/states';
import type { Hospital } from '@/lib/hospitals/hospital';
import { coordinatesWords } from '@/lib/hospitals/location/coordinates';
import { pointOf } from '@/lib/hospitals/place';
import type { Profile } from '@/lib/hospitals/profile/profile';
import { zoneWords } from '@/lib/hospitals/zone-change/words';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { describePhone } from '@/lib/text/phone';
import type { NamedList } from '../names/named-list';
import { FIELDS, type HospitalField } from './layout';

export type Facts = Profile &
  Pick<
    Hospital,
    | 'address'
    | 'state'
    | 'region_id'
    | 'description'
    | 'latitude'
    | 'longitude'
    | 'time_zone'
    | 'needs_dea'
    | 'is_active'
  >;

type Wording = (facts: Facts, regions: NamedList) => string | undefined;

const quoted = (text: string): string => text && quote(text.replace(/\s+/g, ' '));
const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no');

/** For each field: the columns that it fills, and its value in words. */
const SHOWN: [HospitalField, (keyof Facts)[], Wording][] = [
  ['address', ['address'], ({ address }) => address],
  ['state', ['state'], ({ state }) => stateName(state)],
  ['coordinates', ['latitude', 'longitude'], describePosition],
  ['time_zone', ['time_zone'], ({ time_zone }) => (time_zone ? zoneWords(time_zone) : "the company's")],
  ['region', ['region_id'], ({ region_id }, regions) => regions.getName(region_id ?? 0)],
  ['is_active', ['is_active'], ({ is_active }) => yesOrNo(is_active)],
  ['needs_dea', ['needs_dea'], ({ needs_dea }) => yesOrNo(needs_dea)],
  ['description', ['description'], ({ description }) => quoted(description)],
  ['phone', ['phone'], ({ phone }) => describePhone(phone)?.words],
  ['contact', ['contact'], ({ contact }) => quoted(contact)],
  ['parking', ['parking'], ({ parking }) => quoted(parking)],
  ['ask_for', ['ask_for'], ({ ask_for }) => quoted(ask_for)],
  ['species', ['species'], ({ species }) => quoted(species)],
  ['software', ['software'], ({ software }) => quoted(software)],
  [
    'appointment_minutes',
    ['appointment_minutes'],
    ({ appointment_minutes: minutes }) => (minutes ? `${minutes} min` : ''),
  ],
];

export interface Difference {
  field: HospitalField;
  label: string;
  was: string;
  now: string;
}

export function listDifferences(before: Facts, after: Facts, regions: NamedList): Difference[] {
  return SHOWN.filter(([, columns]) => columns.some((column) => before[column] !== after[column])).map(
    ([field, , describe]) => ({
      field,
      label: FIELDS[field].label,
      was: describe(before, regions) || 'none',
      now: describe(after, regions) || 'none',
    }),
  );
}

function describePosition({ latitude, longitude }: Facts): string | undefined {
  const point = pointOf(latitude, longitude);

  return point ? coordinatesWords(point) : undefined;
}
