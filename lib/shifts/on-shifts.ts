import { expressionBuilder } from 'kysely';
import type { DB } from '@/db/types';

/** Builds a typed condition on `shifts` apart from the query that will use it. */
export const onShifts = expressionBuilder<DB, 'shifts'>();
