import type { Actor } from '@/db/transact';

/** The system user behind every change that was made in When I Work's own screens. */
export const WHEN_I_WORK: Actor = { id: null, name: 'when-i-work' };
