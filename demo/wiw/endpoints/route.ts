import type { z } from 'zod';
import type { Json } from '../http/answer';
import type { Query } from '../http/query';
import type { ApiRequest } from '../http/request';
import type { User } from '../records';
import { invalid } from '../refusals';
import type { Wire } from '../wire/format';
import type { World } from '../world';

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** `:id` stands for a numeric segment. */
  path: string;
  /** Of a success. 200 unless given. */
  status?: 201 | 204;
  /** Refuses a request before it is handled. */
  admit?(world: World, request: ApiRequest): void;
  handle(call: Call): Json;
}

export interface Call {
  world: World;
  caller: User;
  wire: Wire;
  query: Query;
  id: number;
  body: unknown;
}

export function parseBody<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;

  const fields = result.error.issues.map((issue) => issue.path.join('.') || 'body');

  throw invalid(`Missing or invalid: ${fields.join(', ')}`);
}
