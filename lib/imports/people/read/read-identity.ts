import type { PersonRow } from '../layout';
import { readAddress, readCode, readWiwId } from './cells';
import { readName, type TypedName } from './read-name';

/** What a row says about who it is. */
export interface Identity {
  wiwId?: number;
  email?: string;
  code?: string;
  name?: TypedName;
}

export function readIdentity(row: PersonRow): Identity {
  return {
    name: readName(row),
    email: row.read('email', readAddress),
    code: row.read('employee_code', readCode),
    wiwId: row.read('wiw_id', readWiwId),
  };
}
