import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { listNamedAmong } from '@/lib/company/choices';
import type { Mode } from '@/lib/company/mode';
import { isImported, ownsDirectory } from '@/lib/company/mode';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { decline } from '@/lib/company/refusals';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { readPhone } from '@/lib/text/phone';
import { type Departure, planDeparture, reopenShifts } from './departure';
import { showPhone } from './form-fields';
import { isEmployeeCodeTaken, matchLastName } from './payroll-identity';
import type { Person } from './person';
import { findPerson, listActiveWithEmail, listAdminsWhoCanSignIn } from './person';
import { changingAddresses } from './sign-in-address/change-address';

/** What When I Work holds about one of its users. */
type Profile = Pick<Person, 'name' | 'email' | 'is_active' | 'is_doctor' | 'region_ids' | 'position_ids'> &
  Partial<Pick<Person, 'is_hidden' | 'phone'>>;

/** What only Locum knows. */
type Standing = Pick<Person, 'is_admin' | 'circle' | 'managed_hospital_ids'>;

export interface PersonForm {
  standing: Standing;
  /** Its phone number is as it was typed. */
  profile?: Profile;
  /** The stamp of the departure that the admin has agreed to, or null for none yet. Without it, nobody is asked. */
  agreedTo?: string | null;
}

export interface UnagreedDeparture extends Refusal<'departure_unagreed'> {
  departure: Departure;
}

/** Adds a person, or changes one. An imported person's profile is left as it is. */
export async function savePerson(
  tx: Tx,
  mode: Mode,
  id: number | null,
  { standing, profile, agreedTo }: PersonForm,
): Promise<Person | DirectoryRefusal | UnagreedDeparture> {
  // Two admins who remove each other at once must not both succeed.
  await lock(tx, 'people');

  const before = id === null ? undefined : await findPerson(tx, id);
  const ownProfile = before && isImported(mode, before) ? undefined : profile && settlePhone(profile, before);
  if (isRefusal(ownProfile)) return ownProfile;

  const known = ownProfile ?? before;
  if (!known || (id !== null && !before)) return decline('gone');

  if (ownProfile && needsWiwUser(mode, ownProfile, before)) return decline('owned_by_wiw');

  const refusal = await findRefusal(tx, { ...known, ...standing, id: id ?? 0 }, before);
  if (refusal) return refusal;

  const acting = { mode, now: new Date() };
  const departure =
    before && isLeaving(before, known) ? await planDeparture(tx, acting, before.id) : undefined;
  if (isRefusal(departure)) return departure;

  if (departure?.coming.length && agreedTo !== undefined && agreedTo !== departure.stamp)
    return { refused: 'departure_unagreed', message: 'They have coming shifts.', departure };

  const address = before && settleAddress(mode, before, { ...known, ...standing });

  const write = before
    ? tx
        .updateTable('people')
        .set({ ...ownProfile, ...standing, ...address, last_name: keepLastName(before, known.name) })
        .where('id', '=', before.id)
        .returningAll()
    : tx
        .insertInto('people')
        .values({ ...known, ...standing })
        .returningAll();

  const person = await changingAddresses(tx, [id ?? 0], () => write.executeTakeFirstOrThrow());
  if (departure) await reopenShifts(tx, acting, departure);

  return person;
}

/** Only an admin's new address waits to be confirmed, and one that is typed here replaces it. */
function settleAddress(mode: Mode, before: Person, after: Profile & Standing): Partial<Person> {
  if (before.new_email === null || (after.is_admin && after.email === before.email)) return {};

  return { email: isImported(mode, before) ? before.new_email : after.email, new_email: null };
}

/** A new name that ends in another way goes back to its last word. */
function keepLastName(before: Person, name: string): string | undefined {
  return name === before.name ? undefined : (matchLastName(name, before.last_name) ?? '');
}

/** An imported number may be anything, and one that was left alone must not stop another change. */
function settlePhone(profile: Profile, before?: Person): Profile | DirectoryRefusal {
  const { phone: typed, ...rest } = profile;
  if (typed === undefined || (before && [before.phone, showPhone(before).phone].includes(typed))) return rest;

  const phone = typed && readPhone(typed);

  return phone === undefined ? decline('not_a_phone') : { ...rest, phone };
}

/** A doctor whom When I Work does not know could be given no shift. */
export function needsWiwUser(mode: Mode, after: Profile, before?: Person): boolean {
  return !ownsDirectory(mode) && after.is_doctor && !before?.is_doctor;
}

export function isLeaving(before: Person, after: Profile): boolean {
  return (before.is_active && !after.is_active) || (before.is_doctor && !after.is_doctor);
}

async function findRefusal(
  tx: Tx,
  person: Profile & Standing & { id: number },
  before?: Person,
): Promise<DirectoryRefusal | undefined> {
  const staysOn = person.is_admin && person.is_active && (person.email || !before?.email);
  const stepsDown = before?.is_admin && before.is_active && !staysOn;
  if (stepsDown && (await listAdminsWhoCanSignIn(tx)).every(({ id }) => id === person.id))
    return decline('last_admin');

  const claimsEmail =
    person.is_active && person.email && !(before?.is_active && before.email === person.email);
  if (claimsEmail && (await listActiveWithEmail(tx, person.email ?? '')).length > 0)
    return decline('email_taken');

  const isReturning = before && !before.is_active && person.is_active;
  if (isReturning && (await isEmployeeCodeTaken(tx, before.employee_code, before.id)))
    return decline('code_reused');

  const lists = [
    ['hospitals', person.managed_hospital_ids],
    ['regions', person.region_ids],
    ['positions', person.position_ids],
  ] as const;

  for (const [table, ids] of lists.filter(([, ids]) => ids.length > 0)) {
    const found = await listNamedAmong(tx, table, ids);
    if (found.length < ids.length) return decline('unknown_record');
  }

  return undefined;
}
