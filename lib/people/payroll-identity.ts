import type { Db } from '@/db/client';

export const LONGEST_EMPLOYEE_CODE = 50;

/** By another active person, in any case. An empty code is nobody's. */
export async function isEmployeeCodeTaken(db: Db, code: string, personId: number): Promise<boolean> {
  if (code === '') return false;

  const holder = await db
    .selectFrom('people')
    .select('id')
    .where((eb) => eb(eb.fn('lower', ['employee_code']), '=', eb.fn('lower', [eb.val(code)])))
    .where('is_active', '=', true)
    .where('id', '<>', personId)
    .limit(1)
    .executeTakeFirst();

  return holder !== undefined;
}

/** The last words of `name`, spelled as they are there, if they are what was typed. Empty stays empty. */
export function matchLastName(name: string, typed: string): string | undefined {
  const words = typed.split(/\s+/).filter(Boolean);
  if (words.length === 0) return '';

  const ending = name.split(/\s+/).slice(-words.length).join(' ');

  return ending.toLowerCase() === words.join(' ').toLowerCase() ? ending : undefined;
}
