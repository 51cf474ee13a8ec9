import { KIND_NAMES, type RequestKind } from '@/lib/doctor-requests/request';
import type { Decider } from '@/lib/doctor-requests/views/inbox';
import { parseId } from '@/lib/requests/ids';

export const DECIDERS: Decider[] = ['office', 'colleague', 'elsewhere'];

/** As they are in the URL. */
export interface InboxFilters {
  kind?: RequestKind;
  doctor?: number;
  shift?: number;
  waits?: Decider;
  page?: number;
}

/** A value that makes no sense is left out. */
export function readInboxFilters(query: URLSearchParams): InboxFilters {
  return {
    kind: (Object.keys(KIND_NAMES) as RequestKind[]).find((kind) => kind === query.get('kind')),
    doctor: parseId(query.get('doctor')),
    shift: parseId(query.get('shift')),
    waits: DECIDERS.find((decider) => decider === query.get('waits')),
    page: parseId(query.get('page')),
  };
}
