import { getMode } from '@/lib/company/mode';
import { confirmLateTakes } from '@/lib/shifts/takes/late';
import type { Connection } from '../connection';
import { wiwRoster } from './roster';

/** After a scan, which may have brought in the place of a take that was given up. */
export async function checkGivenUpTakes(wiw: Connection): Promise<void> {
  await confirmLateTakes({ db: wiw.db, mode: await getMode(wiw.db, 'mirror'), roster: wiwRoster(wiw) });
}
