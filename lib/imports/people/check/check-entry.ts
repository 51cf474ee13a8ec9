import type { Mode } from '@/lib/company/mode';
import type { Bookings } from '@/lib/people/departure';
import type { Person } from '@/lib/people/person';
import { isLeaving, needsWiwUser } from '@/lib/people/save-person';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { countOf } from '@/lib/words';
import type { Entry } from '../entry';
import { listClaims } from '../match/claims';
import type { KnownPeople } from '../match/known-people';

export interface Company {
  mode: Mode;
  known: KnownPeople;
  bookings: Bookings;
}

/** Makes the row wrong if saving it would be refused, or would do what only a person's own page may. */
export function checkEntry(entry: Entry, { mode, known, bookings }: Company): void {
  const { row, before, after } = entry;

  if (!after.name && !row.isWrong)
    row.reject(undefined, 'The row is about nobody that Locum knows, and has no name for someone new.');
  if (after.name && needsWiwUser(mode, after, before ?? undefined)) rejectUnknownDoctor(entry, known);

  checkClaims(entry, known);

  if (before?.is_admin) checkAdmin(entry, before);
  if (before && isLeaving(before, after)) checkDeparture(entry, before, bookings);
}

function rejectUnknownDoctor({ row, identity, before, after }: Entry, known: KnownPeople): void {
  const namesake = before ? undefined : known.withName(after.name)[0];
  const hint = namesake
    ? ` The ${namesake.name} that Locum knows has another address or employee ID.`
    : !before && known.suggest(after.name);

  row.reject(
    identity.name?.field,
    `${quote(after.name)} is not a doctor in When I Work.${hint || ' Add them there first.'}`,
  );
}

/** It makes no difference that another row frees the address or the code, since that row may be left out. */
function checkClaims(entry: Entry, known: KnownPeople): void {
  for (const { field, value } of listClaims(entry)) {
    const holders = field === 'email' ? known.withEmail(value) : known.withCode(value);
    const holder = holders.find((person) => person.is_active && person !== entry.before);

    if (holder)
      entry.row.reject(
        field,
        `${quote(value)} now belongs to ${holder.name}. Change it for one of them on their page first.`,
      );
  }
}

function checkAdmin({ row, after }: Entry, { name, email, is_active }: Person): void {
  if (after.email !== email)
    row.reject(
      'email',
      `${name} is an admin, and an import never changes an admin's address. Do that on their page.`,
    );

  if (after.is_active !== is_active)
    row.reject(
      'is_active',
      `${name} is an admin, and an import never ${is_active ? 'deactivates' : 'reactivates'} one. Do that on their page.`,
    );
}

function checkDeparture({ row, after }: Entry, { id, name, is_active }: Person, bookings: Bookings): void {
  const field = is_active && !after.is_active ? 'is_active' : row.text('is_doctor') ? 'is_doctor' : 'role';
  const coming = bookings.comingShifts.get(id);

  if (coming)
    row.reject(
      field,
      `${name} has ${countOf(coming, 'coming shift')}. Make this change on their page, which shows what becomes of each.`,
    );
  else if (bookings.takingIds.has(id))
    row.reject(field, `${name} is taking a shift just now. Try again in a minute.`);
}
