import {
  type Compilable,
  type CompiledQuery,
  createQueryId,
  PostgresQueryCompiler,
  type RawBuilder,
  type SelectQueryNode,
  sql,
} from 'kysely';
import type { Db } from './client';
import { PREPARED_MARK } from './prepared';

/** Stand-ins for a read's arguments, which can be used wherever a query takes a value. */
export type Placeholders<Args> = { [Name in keyof Args]: RawBuilder<Args[Name]> };

/** For a condition that serves both prepared reads and others. */
export type OrPlaceholder<Value> = Value | RawBuilder<Value>;

type Select<Row> = Compilable<Row> & { toOperationNode(): SelectQueryNode };

/**
 * For a read that nearly every request makes, and that takes longer to build and plan than to run. It is built once
 * for the process, and prepared once for each connection, so all that varies must be one of its arguments.
 */
export function prepareRead<Args extends object, Row>(
  build: (db: Db, args: Placeholders<Args>) => Select<Row>,
): (db: Db, args: Args) => Promise<Row[]> {
  let compiled: CompiledQuery<Row> | undefined;

  return async (db, args) => {
    compiled ??= new ConstantsCompiler().compileQuery(
      build(db, createPlaceholders()).toOperationNode(),
      createQueryId(),
    ) as CompiledQuery<Row>;

    const { rows } = await db.executeQuery<Row>({
      ...compiled,
      // A statement that a migration has outdated fails once, which a transaction would not survive.
      sql: db.isTransaction ? compiled.sql : `${PREPARED_MARK} ${compiled.sql}`,
      parameters: (compiled.parameters as Placeholder<Args>[]).map(({ name }) => args[name]),
    });

    return rows;
  };
}

/**
 * PostgreSQL plans a prepared read afresh each time while its arguments promise a cheaper plan than the kept one, as a
 * recent instant or a short list does. It cannot see into a subquery. Only for a read whose best plan never varies.
 */
export function hideFromPlanner<Value>(
  value: RawBuilder<Value>,
  type: 'timestamptz' | 'bigint' | 'bigint[]' | 'boolean',
): RawBuilder<Value> {
  return sql`(select ${value}::${sql.raw(type)})`;
}

class Placeholder<Args> {
  constructor(readonly name: keyof Args) {}
}

function createPlaceholders<Args>(): Placeholders<Args> {
  return new Proxy({} as Placeholders<Args>, {
    get: (_, name) => sql`${new Placeholder(name as keyof Args)}`,
  });
}

/** Writes every other value into the text, where a plan that is kept can match it to a partial index. */
class ConstantsCompiler extends PostgresQueryCompiler {
  protected override appendValue(value: unknown): void {
    if (value instanceof Placeholder) super.appendValue(value);
    else this.appendImmediateValue(value);
  }
}
