import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { listNamed } from '@/lib/company/choices';
import type { Mode } from '@/lib/company/mode';
import { isImported, ownsDirectory } from '@/lib/company/mode';
import type { DirectoryRefusal } from '@/lib/company/refusals';
import { decline } from '@/lib/company/refusals';
import { unassignShift } from '@/lib/shifts/unassign';
import { changingAddresses } from './change-address';
import { isEmployeeCodeTaken, matchLastName } from './payroll-identity';
import type { Person } from './person';
import { findPerson, listActiveWithEmail, listAdminsWhoCanSignIn } from './person';

/** What When I Work holds about one of its users. */
type Profile = Pick<Person, 'name' | 'email' | 'is_active' | 'is_doctor' | 'region_ids' | 'position_ids'> &
  Partial<Pick<Person, 'is_hidden'>>;

/** What only Locum knows. */
type Standing = Pick<Person, 'is_admin' | 'circle' | 'managed_hospital_ids'>;

/** Adds a person, or changes one. An imported person's profile is left as it is. */
export async function savePerson(
  tx: Tx,
  mode: Mode,
  id: number | null,
  { standing, profile }: { standing: Standing; profile?: Profile },
): Promise<Person | DirectoryRefusal> {
  // Two admins who remove each other at once must not both succeed.
  await lock(tx, 'people');

  const before = id === null ? undefined : await findPerson(tx, id);
  const ownProfile = before && isImported(mode, before) ? undefined : profile;
  const known = ownProfile ?? before;
  if (!known || (id !== null && !before)) return decline('gone');

  // A doctor whom When I Work does not know could be given no shift.
  if (!ownsDirectory(mode) && ownProfile?.is_doctor && !before?.is_doctor) return decline('owned_by_wiw');

  const refusal = await refusalOf(tx, { ...known, ...standing, id: id ?? 0 }, before);
  if (refusal) return refusal;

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
  if (before?.is_active && !person.is_active) await reopenShiftsOf(tx, { mode, now: new Date() }, person.id);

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

/** Otherwise a hospital would count on a doctor who has left. */
async function reopenShiftsOf(tx: Tx, acting: Acting, doctorId: number): Promise<void> {
  const coming = await tx
    .selectFrom('shifts')
    .select('id')
    .where('doctor_id', '=', doctorId)
    .where('starts_at', '>', acting.now)
    .orderBy('id')
    .execute();

  for (const shift of coming) await unassignShift(tx, acting, shift);
}

async function refusalOf(
  tx: Tx,
  person: Profile & Standing & { id: number },
  before?: Person,
): Promise<DirectoryRefusal | undefined> {
  const otherAdmins = (await listAdminsWhoCanSignIn(tx)).filter(({ id }) => id !== person.id);
  const staysOn = person.is_admin && person.is_active && (person.email || !before?.email);
  const stepsDown = before?.is_admin && before.is_active && !staysOn;
  if (stepsDown && otherAdmins.length === 0) return decline('last_admin');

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

  for (const [table, ids] of lists) {
    const found = await listNamed(tx, table, sql`id = ${anyOf(ids)}`);
    if (found.length < ids.length) return decline('unknown_record');
  }

  return undefined;
}
