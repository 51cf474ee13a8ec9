import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely';
import type { DB } from '@/db/types';

const eb = expressionBuilder<DB, 'takes'>();

/** A condition on `takes`. The states are literals, so that it matches the partial index `takes_one_claim`. */
export const IS_UNDER_WAY: Expression<SqlBool> = eb('takes.state', 'in', [
  sql.lit('claimed' as const),
  sql.lit('sent' as const),
]);
