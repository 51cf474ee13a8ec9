import { isImported, type Mode } from '@/lib/company/mode';
import { composeDraft, type Draft, SITE_FIELDS } from '@/lib/hospitals/edit/draft';
import type { Hospital } from '@/lib/hospitals/hospital';
import { listDoubts } from '@/lib/hospitals/location/doubts';
import { hasMoved } from '@/lib/hospitals/location/locate';
import type { Profile } from '@/lib/hospitals/profile/profile';
import { zoneWords } from '@/lib/hospitals/zone-change/words';
import { pick } from '@/lib/records';
import type { PlannedRow } from '../kind';
import type { NamedList } from '../names/named-list';
import type { ShiftCheck } from './check/check-shifts';
import { warnOfSiteFields } from './check/site-fields';
import { listDifferences } from './compare';
import { BLANK, type FilledForm, fillForm, fillProfile, fillSite, findRegion } from './fill-forms';
import type { Entry } from './match/match-hospitals';
import { isSamePlace } from './match/places';
import { isStatedZone } from './read/zones';
import { describeChange, describeHospital, listAddressAndRegion, listDetails } from './words';

export interface Setting {
  mode: Mode;
  companyZone: string;
  regions: NamedList;
  checkShifts: ShiftCheck;
}

export interface PlannedHospital extends PlannedRow {
  before?: Hospital;
  /** Missing if only the profile changes, so that a new phone number cannot give a hospital a new zone. */
  form?: FilledForm;
  profile: Profile;
}

export async function planRow(setting: Setting, entry: Entry): Promise<PlannedHospital> {
  const { row, stated, hospital: before } = entry;
  const { companyZone, regions } = setting;

  const filled = await fillOwnFields(setting, entry);
  const form = changesForm(entry, filled) ? filled : undefined;
  const draft = form && (await composeDraft(before, form, companyZone));
  const profile = fillProfile(entry);

  const after = { ...BLANK, ...filled.site, town: '', ...before, ...draft?.facts, ...profile };
  const differences = listDifferences(before ?? BLANK, after, regions);
  const outcome =
    entry.isRepeat || (before && differences.length === 0) ? 'unchanged' : before ? 'changed' : 'new';

  if (draft && outcome !== 'unchanged') await checkDraft(setting, entry, draft);
  if (before && !after.is_active && stated.is_active === undefined)
    row.warn('It is closed, and stays closed.');

  return {
    row,
    outcome,
    before,
    form,
    profile,
    words: describeHospital(after),
    details: before ? listAddressAndRegion(after, regions) : listDetails(differences),
    changes: outcome === 'changed' ? differences.map(describeChange) : [],
    basis: [before?.id, form, profile],
  };
}

async function fillOwnFields({ mode, regions }: Setting, entry: Entry): Promise<FilledForm> {
  const { hospital } = entry;
  if (!hospital || !isImported(mode, hospital))
    return fillForm(entry, fillSite(entry), findRegion(entry, regions));

  warnOfSiteFields(entry, hospital, regions);

  return fillForm(entry, pick(hospital, SITE_FIELDS), hospital.region_id);
}

function changesForm({ stated, hospital }: Entry, { site, region_id }: FilledForm): boolean {
  if (!hospital) return true;

  const { state = hospital.state, needs_dea = hospital.needs_dea, time_zone } = stated;

  return (
    SITE_FIELDS.some((field) => site[field] !== hospital[field]) ||
    region_id !== hospital.region_id ||
    state !== hospital.state ||
    needs_dea !== hospital.needs_dea ||
    (time_zone !== undefined && !isStatedZone(time_zone, hospital.time_zone))
  );
}

async function checkDraft({ companyZone, checkShifts }: Setting, entry: Entry, draft: Draft): Promise<void> {
  const { row, stated, place, hospital } = entry;
  const { facts } = draft;
  if (row.isWrong) return;

  if (hospital && facts.address !== hospital.address && !isSamePlace(place, hospital.place)) {
    row.warn(
      'This moves the hospital. If the row is another branch, give it a name of its own, or list both in the file.',
    );
    if (hospital.latitude !== null && !stated.coordinates)
      row.warn('It keeps the coordinates of its old address. Correct them on its page.');
  }

  if (hasMoved(facts, hospital)) {
    for (const doubt of await listDoubts(facts)) row.warn(doubt);

    if (!facts.time_zone)
      row.warn(
        `No time zone follows from ${facts.address ? 'the address' : 'a row with no address'}, so its shifts will be on the company's clock, ${zoneWords(companyZone)}.`,
      );
    if (!facts.state) row.warn('It has no state, so a license from any state will count there.');
  }

  await checkShifts(row, draft);
}
