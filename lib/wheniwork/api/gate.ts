import type { Db } from '@/db/client';
import { getMode, MODES } from '@/lib/company/mode';
import { WiwError } from './errors';

/**
 * The one place where the mode is enforced on When I Work. Every request passes here, retries and logins included, so
 * nothing is written in mirror and nothing at all is sent in standalone.
 */
export async function passGate(db: Db, purpose: 'read' | 'write'): Promise<void> {
  const mode = await getMode(db, 'mirror');

  if (mode === 'standalone' || (mode === 'mirror' && purpose === 'write')) {
    throw new WiwError('barred', `The mode is ${mode}. ${MODES[mode]}.`);
  }
}
