import { personKey } from '@/lib/imports/names/person-names';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { Entry } from '../entry';
import type { KnownPeople } from '../match/known-people';

/** What the office may not expect of a row that can be saved. */
export function warnAboutEntry(entry: Entry, known: KnownPeople): void {
  if (entry.before) warnAboutKnown(entry);
  else warnAboutNew(entry, known);

  const { row, after } = entry;
  if (!after.is_active) return;

  if (!after.email) row.warn('With no e-mail address, they cannot sign in.');
  if (after.is_doctor && after.region_ids.length === 0)
    row.warn('They have no region, so they cannot take a shift that is in one.');
  if (after.is_doctor && after.position_ids.length === 0)
    row.warn('They have no position, so they cannot take a shift that needs one.');
}

function warnAboutNew({ row, identity, after }: Entry, known: KnownPeople): void {
  if (identity.name?.isPartial) row.warn(`${quote(after.name)} is read as their whole name.`);

  const [namesake] = known.withName(after.name);

  if (namesake) {
    const detail = namesake.email ?? namesake.employee_code;

    row.warn(
      `Locum already has ${namesake.name}${detail && ` (${detail})`}, and this adds another. If they are one person, make the change on their page instead.`,
    );
  }

  const [formerUser] = known.withEmail(after.email);
  if (formerUser) row.warn(`This address was that of ${formerUser.name}, who is inactive and stays so.`);

  const [formerHolder] = known.withCode(after.employee_code);
  if (formerHolder)
    row.warn(`This employee ID was that of ${formerHolder.name}, who is inactive and stays so.`);
}

function warnAboutKnown({ row, before, after }: Entry): void {
  if (!before) return;

  if (personKey(after.name) !== personKey(before.name))
    row.warn(
      `This renames ${before.name}. If ${after.name} is someone else, give them an address and employee ID of their own.`,
    );

  if (!after.is_active && !row.text('is_active'))
    row.warn('They are inactive, and stay so unless a column "Active" says yes.');

  const gainsPosition = after.position_ids.some((id) => !before.position_ids.includes(id));

  if (gainsPosition && !after.is_doctor && !row.text('is_doctor') && !row.text('role'))
    row.warn('They are not a doctor, and become one only if a column "Doctor" says yes.');
}
