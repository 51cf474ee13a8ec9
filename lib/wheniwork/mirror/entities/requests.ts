import { z } from 'zod';
import { code, date, dateOrNull, decimal, flag, flagOr, listOf, text, wholeNumber } from '../../api/fields';
import type { Entity } from '../entity';
import { stamps } from './stamps';
import { asDays, BY_YEAR } from './windows';

/** Of a request's two statuses, only `user_status` can say "denied". */
export const TIME_OFF_STATUS = { pending: 0, cancelled: 1, accepted: 2, expired: 3, denied: 4 };

export const timeOffRequests: Entity<'wiw_requests'> = {
  table: 'wiw_requests',
  label: 'time-off requests',
  path: '/2/requests',
  listKey: 'requests',
  itemKey: 'request',
  hasSideLoads: true,
  query: { include_deleted_users: true },
  paging: { firstPage: 0, limit: 200 },
  windows: { ...BY_YEAR, column: 'start_time', query: asDays },
  fields: z
    .object({
      ...stamps,
      user_id: code,
      creator_id: code,
      type_id: code,
      start_time: date,
      end_time: date,
      hours: decimal,
      paid: flag,
      status: code,
      user_status: wholeNumber.nullish(),
    })
    .transform((request) => ({ ...request, user_status: request.user_status ?? request.status })),
};

export const timeOffTypes: Entity<'wiw_request_types'> = {
  table: 'wiw_request_types',
  label: 'time-off types',
  path: '/2/requesttypes',
  listKey: 'request-types',
  itemKey: 'request-type',
  hasDeletedFlag: true,
  fields: z.object({
    ...stamps,
    name: text,
    enabled: flagOr(true),
    allow_paid: flag,
    allow_unpaid: flag,
    is_deleted: flag,
  }),
};

export const swaps: Entity<'wiw_swaps'> = {
  table: 'wiw_swaps',
  label: 'swaps',
  path: '/2/swaps',
  listKey: 'swaps',
  itemKey: 'swap',
  hasSideLoads: true,
  paging: { firstPage: 1, limit: 200 },
  fields: z.object({
    ...stamps,
    user_id: code,
    creator_id: code,
    shift_id: code,
    type: code,
    status: code,
    user_status: code,
    accepted_id: code,
    completed_at: dateOrNull,
    statuses: listOf(z.object({ user_id: code, shift_id: code, status: code })),
  }),
};

const bid = z
  .object({ user_id: code, deleted_at: dateOrNull })
  .transform(({ user_id, deleted_at }) => ({ user_id, is_withdrawn: deleted_at !== null }));

export const approvalRequests: Entity<'wiw_openshift_approval_requests'> = {
  table: 'wiw_openshift_approval_requests',
  label: 'open-shift approval requests',
  path: '/2/openshiftapprovalrequests',
  listKey: 'openshiftapprovalrequests',
  itemKey: 'openshiftapprovalrequest',
  paging: { firstPage: 0, limit: 200 },
  windows: { ...BY_YEAR, column: 'created_at', query: asDays },
  fields: z.object({ ...stamps, shift_id: code, creator_id: code, status: code, user_requests: listOf(bid) }),
};
