import { isSystemOfRecord } from '@/lib/company/mode';
import { PlainError } from '@/lib/plain-error';
import type { Connection } from '@/lib/wheniwork/connection';
import type { Locum } from '@/lib/wiring';

/** For a command that has nothing to do without When I Work. */
export async function requireConnection({ wiw, mode }: Locum): Promise<Connection> {
  if (!wiw) throw new PlainError('When I Work is not configured: set WIW_KEY, WIW_EMAIL and WIW_PASSWORD.');
  if (isSystemOfRecord(await mode()))
    throw new PlainError('The mode is standalone, in which Locum does not read When I Work.');

  return wiw;
}
