import type { Importer } from '@/lib/imports/importer';
import type { Person } from '@/lib/people/person';
import { locum } from '../locum';
import { getOrigin } from '../viewer';

/** The page decides, not the person's roles: an admin who manages a hospital is a manager on the manager's page. */
export type ImportRole = 'office' | 'manager';

export async function loadImporter(person: Person, role: ImportRole): Promise<Importer> {
  const [origin, acting] = await Promise.all([getOrigin(person), locum().acting()]);

  return { db: locum().db, origin, acting, manager: role === 'manager' ? person : undefined };
}
