// Until the cutover a hospital is one of When I Work's sites, and a file can fill only the fields that are Locum's own.
import type { Hospital } from '@/lib/hospitals/hospital';
import { nameKey } from '@/lib/imports/names/keys';
import type { NamedList } from '@/lib/imports/names/named-list';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { listDifferences } from '../compare';
import { fillSite } from '../fill-forms';
import type { Entry } from '../match/match-hospitals';

export const SITE_NOTE =
  "Hospitals are When I Work's until the cutover, so none is added, and their names, addresses, coordinates, descriptions and regions stay as they are. Only Locum's own fields are imported: the phone, contact, where to park, whom to ask for, species, software, appointment length, time zone, state, and whether a DEA registration is required.";

export function warnOfSiteFields(entry: Entry, hospital: Hospital, regions: NamedList): void {
  const { row, stated } = entry;
  const warn = (label: string, theirs: string, ours: string): void =>
    row.warn(
      `${label}: When I Work has ${theirs}, and the row has ${ours}. It is not imported, so change it there.`,
    );

  for (const { label, was, now } of listDifferences(hospital, { ...hospital, ...fillSite(entry) }, regions))
    warn(label, was, now);

  const region = regions.getName(hospital.region_id ?? 0);
  if (stated.region && nameKey(stated.region) !== nameKey(region))
    warn('Region', region ? quote(region) : 'none', quote(stated.region));
}
