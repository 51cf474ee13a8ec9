import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { isImported, type Mode } from '@/lib/company/mode';
import { type DirectoryRefusal, decline } from '@/lib/company/refusals';
import { isRefusal } from '@/lib/refusal';
import { isEmployeeCodeTaken, matchLastName } from './payroll-identity';
import { findPerson, type Person } from './person';

/** How a payroll file names someone. When I Work holds it for its own users. */
type Identity = Pick<Person, 'employee_code' | 'last_name'>;

export interface PayrollDetails extends Pick<Person, 'is_overtime_exempt'> {
  identity?: Identity;
}

/** An imported person's code and last name are left as they are. */
export async function savePayrollDetails(
  tx: Tx,
  mode: Mode,
  id: number,
  { is_overtime_exempt, identity }: PayrollDetails,
): Promise<Person | DirectoryRefusal> {
  // Two people who are given one code at once must not both get it.
  await lock(tx, 'people');

  const person = await findPerson(tx, id);
  if (!person) return decline('gone');

  const ownIdentity =
    identity && !isImported(mode, person) ? await checkIdentity(tx, person, identity) : undefined;
  if (isRefusal(ownIdentity)) return ownIdentity;

  return tx
    .updateTable('people')
    .set({ is_overtime_exempt, ...ownIdentity })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

async function checkIdentity(tx: Tx, person: Person, typed: Identity): Promise<Identity | DirectoryRefusal> {
  const { employee_code } = typed;

  // When I Work may have given two people one code, which must not stop another change to either.
  const isNewCode = employee_code !== person.employee_code;
  if (isNewCode && (await isEmployeeCodeTaken(tx, employee_code, person.id))) return decline('code_taken');

  const last_name = matchLastName(person.name, typed.last_name);
  if (last_name === undefined) return decline('not_last_name');

  return { employee_code, last_name };
}
