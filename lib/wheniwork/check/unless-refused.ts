import { unless } from '../api/errors';

/** For `catch`: undefined if the account will not show something to this login. */
export const unlessRefused = unless('forbidden', 'not_found', 'rejected');
