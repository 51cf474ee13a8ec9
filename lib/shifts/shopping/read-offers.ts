import { type SelectQueryBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { PREPARED } from '@/db/prepared';
import { writeFilters } from './filters';
import { listOfferConditions, type Shopper } from './offers';

/** Runs a query on `shifts` and `hospitals` for each kind of offer, in one statement. Its limit holds for each kind. */
export async function readOffers<Schema, Tables extends keyof Schema, Row>(
  db: Db,
  shopper: Shopper,
  query: SelectQueryBuilder<Schema, Tables, Row>,
): Promise<Row[]> {
  const selects = listOfferConditions(shopper).map((condition) => query.where(condition));
  const union = sql.join(selects, sql` union all `);

  // Filters give the statement more texts than a connection should keep.
  const isPrepared = !db.isTransaction && writeFilters(shopper.filters) === '';
  const statement = isPrepared ? sql<Row>`${PREPARED} ${union}` : sql<Row>`${union}`;

  return (await statement.execute(db)).rows;
}
