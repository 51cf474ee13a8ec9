import type { RequestState } from '../request';

/** Each way in which a request can end, with the state that it leaves. The names are stored, and read in the trail. */
export const CLOSURES = {
  'the office approved': 'approved',
  'the office entered it': 'approved',
  'a colleague accepted': 'approved',
  'the doctor got the shift': 'approved',
  'approved in When I Work': 'approved',

  'the office declined': 'declined',
  'the colleagues declined': 'declined',
  'another doctor got the shift': 'declined',
  'declined in When I Work': 'declined',

  'the doctor withdrew': 'withdrawn',
  'the office withdrew': 'withdrawn',
  'the doctor got a clashing shift': 'withdrawn',
  'the doctor got time off': 'withdrawn',
  'withdrawn in When I Work': 'withdrawn',

  'a shift was cancelled': 'expired',
  'a shift was reassigned': 'expired',
  'a shift changed': 'expired',
  'a shift began': 'expired',
  'the time passed': 'expired',
  'a doctor left': 'expired',
  'the handover was undone': 'expired',
} as const satisfies Record<string, RequestState>;

export type Closure = keyof typeof CLOSURES;
