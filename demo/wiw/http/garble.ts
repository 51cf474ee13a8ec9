import type { Json } from './answer';

export interface Overlay {
  listKey: string;
  id: number;
  fields: Json;
}

export function applyOverlays(body: Json, overlays: Overlay[]): Json {
  return Object.fromEntries(Object.entries(body).map(([key, value]) => [key, visit(key, value, overlays)]));
}

function visit(key: string, value: unknown, overlays: Overlay[]): unknown {
  if (Array.isArray(value)) return value.map((item) => visit(key, item, overlays));
  if (!isRecord(value)) return value;

  const own = overlays.filter(
    ({ listKey, id }) => id === value.id && toEntityName(listKey) === toEntityName(key),
  );

  return Object.assign(applyOverlays(value, overlays), ...own.map(({ fields }) => fields));
}

/** One name for a list and its single record: `shifts` and `shift`, `request-types` and `requesttype`. */
function toEntityName(key: string): string {
  return key.replace('-', '').replace(/s$/, '');
}

function isRecord(value: unknown): value is Json {
  return typeof value === 'object' && value !== null;
}
