import { code, dateOrNull, id } from '../../api/fields';

/** The fields that nearly every record has. */
export const stamps = { id, account_id: code, created_at: dateOrNull, updated_at: dateOrNull };
