import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { DateTime } from 'luxon';
import type { Json } from '../http/answer';
import type { Change } from '../world';
import { formatNoDate } from './dates';
import { INSTANT_FIELDS } from './format';

export interface WebhookEvent {
  uuid: string;
  type: string;
  /** The actor, not the subject. */
  userId: string;
  createdAt: string;
  data: Json;
}

const UNREPORTED_FIELDS = new Set(['id', 'created_at', 'updated_at']);

export function toEvent({ subject, action, id, actorId, before, after }: Change): WebhookEvent {
  return {
    uuid: randomUUID(),
    type: `${subject}s::${action}`,
    userId: String(actorId),
    createdAt: new Date().toISOString(),
    data: { [`${subject}Id`]: String(id), fields: changedFields(before, after) },
  };
}

function changedFields(before: Json, after: Json): Json {
  const changed = Object.keys(after).filter(
    (field) => !UNREPORTED_FIELDS.has(field) && !isDeepStrictEqual(before[field] ?? null, after[field]),
  );

  return Object.fromEntries(
    changed.map((field) => [
      field.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
      { new: eventValue(field, after[field]), old: eventValue(field, before[field]) },
    ]),
  );
}

/** Unlike the API, events write dates in UTC with no offset, and every flag as a number. */
function eventValue(field: string, value: unknown): unknown {
  if (value === undefined) return null;
  if (typeof value === 'boolean') return Number(value);
  if (!INSTANT_FIELDS.has(field)) return value;

  return typeof value === 'number'
    ? DateTime.fromMillis(value, { zone: 'utc' }).toFormat('yyyy-MM-dd HH:mm:ss')
    : formatNoDate('zeros', 0);
}
