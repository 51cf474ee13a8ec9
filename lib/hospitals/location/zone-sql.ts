import { type AliasableExpression, expressionBuilder } from 'kysely';
import type { DB } from '@/db/types';

const eb = expressionBuilder<DB, 'hospitals'>();

/** For a query that has `hospitals`, even by an outer join: the hospital's zone, or else the company's. */
export const HOSPITAL_ZONE: AliasableExpression<string> = eb.fn
  .coalesce('hospitals.time_zone', eb.selectFrom('company').select('company.time_zone').$asScalar())
  .$notNull();
