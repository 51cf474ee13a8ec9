import type { Answer, WiwApi } from './client';

interface Write {
  method: 'POST' | 'PUT' | 'DELETE';
  /** `:id` stands for the record's id. */
  path: string;
  /** All that its body may hold. */
  fields: readonly string[];
}

const SHIFT_FIELDS = [
  'user_id',
  'location_id',
  'position_id',
  'site_id',
  'start_time',
  'end_time',
  'break_time',
  'breaks',
  'notes',
  'instances',
  'linked_users',
  'is_shared',
  'requires_openshift_approval',
] as const;

const WORK_FIELDS = ['shift_id', 'location_id', 'site_id', 'position_id'] as const;
const PUNCH_FIELDS = ['id', 'notes', 'coordinates', 'accuracy'] as const;

/** Every kind of write that Locum makes. A test holds `wiw check --write` to trying each, with each of its fields. */
export const WRITES = {
  'create shift': { method: 'POST', path: '/2/shifts', fields: [...SHIFT_FIELDS, 'published'] },
  'update shift': {
    method: 'PUT',
    path: '/2/shifts/:id',
    fields: [...SHIFT_FIELDS, 'color', 'shiftchain_key'],
  },
  'delete shift': { method: 'DELETE', path: '/2/shifts/:id', fields: [] },
  publish: { method: 'POST', path: '/2/shifts/publish', fields: ['ids'] },
  unpublish: { method: 'POST', path: '/2/shifts/unpublish', fields: ['ids'] },
  assign: { method: 'POST', path: '/2/shifts/:id/assign', fields: ['user_ids'] },
  unassign: { method: 'POST', path: '/2/shifts/unassign', fields: ['shift_ids'] },
  notify: { method: 'POST', path: '/2/shifts/notify/:id', fields: [] },

  'clock in': { method: 'POST', path: '/2/times/clockin', fields: [...PUNCH_FIELDS, ...WORK_FIELDS] },
  'clock out': { method: 'POST', path: '/2/times/clockout', fields: PUNCH_FIELDS },
  'create time': {
    method: 'POST',
    path: '/2/times',
    fields: ['user_id', ...WORK_FIELDS, 'start_time', 'end_time', 'notes'],
  },
  'update time': {
    method: 'PUT',
    path: '/2/times/:id',
    fields: ['start_time', 'end_time', 'is_approved', 'notes'],
  },
  'delete time': { method: 'DELETE', path: '/2/times/:id', fields: [] },

  'create break': {
    method: 'POST',
    path: '/v3/shift-breaks',
    fields: ['timeId', 'type', 'start', 'end', 'length'],
  },
  'delete break': { method: 'DELETE', path: '/v3/shift-breaks/:id', fields: [] },

  'create time off': {
    method: 'POST',
    path: '/2/requests',
    fields: ['user_id', 'start_time', 'end_time', 'type_id', 'paid'],
  },
  /** A `status` of 1 cancels, 2 approves and 4 denies. */
  'decide time off': { method: 'PUT', path: '/2/requests/:id', fields: ['status'] },
  /** Only the check deletes time off, and only what it has cancelled. */
  'delete time off': { method: 'DELETE', path: '/2/requests/:id', fields: [] },
} as const satisfies Record<string, Write>;

export type WriteKind = keyof typeof WRITES;

export interface WriteInput {
  id?: number;
  body?: object;
}

/** The only caller of `api.write`, so that nothing is sent that the list above does not name. */
export function sendWrite(api: WiwApi, kind: WriteKind, { id, body }: WriteInput): Promise<Answer> {
  const { method, path, fields }: Write = WRITES[kind];

  const unlisted = Object.keys(body ?? {}).find((field) => !fields.includes(field));
  if (unlisted) throw new Error(`WRITES does not list the field ${unlisted} for "${kind}"`);

  return api.write(method, path.replace(':id', String(id)), method === 'DELETE' ? undefined : (body ?? {}));
}
