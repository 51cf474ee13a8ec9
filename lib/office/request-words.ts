// Requests in the office's words. The doctors' own are in lib/doctor-requests/words.ts.
import type { Closure } from '@/lib/doctor-requests/close/closures';
import type { RequestDetails } from '@/lib/doctor-requests/details';
import type { DoctorRequest } from '@/lib/doctor-requests/request';
import { subjectWords } from '@/lib/doctor-requests/words';
import { shiftWords } from '@/lib/shifts/details';

const ENDINGS: Record<Closure, string> = {
  'the office approved': 'the office approved it',
  'the office entered it': 'the office entered it',
  'a colleague accepted': 'a colleague accepted it, and it needed no approval',
  'the doctor got the shift': 'the doctor got the shift',
  'approved in When I Work': 'it was approved in When I Work',
  'the office declined': 'the office declined it',
  'the colleagues declined': 'everyone who was asked said no',
  'another doctor got the shift': 'another doctor got the shift',
  'declined in When I Work': 'it was declined in When I Work',
  'the doctor withdrew': 'the doctor withdrew it',
  'the office withdrew': 'the office withdrew it',
  'the doctor got a clashing shift': 'the doctor got another shift at that time',
  'the doctor got time off': 'the doctor got time off then',
  'withdrawn in When I Work': 'it was withdrawn in When I Work',
  'a shift was cancelled': 'a shift was called off',
  'a shift was reassigned': 'a shift changed hands',
  'a shift changed': "a shift's time or place changed",
  'a shift began': 'a shift began',
  'the time passed': 'the time passed before it was decided',
  'a doctor left': 'a doctor is no longer active',
  'the handover was undone': 'When I Work did not take it, and it was undone',
};

/** What follows "because". */
export function endingWords(because: DoctorRequest['closed_because']): string {
  return ENDINGS[because as Closure] ?? because;
}

/** "Ann Reyes's offer of the shift on Tue, Mar 9, 8 am to 6 pm at Alder Animal Hospital" */
export function requestWords(details: RequestDetails): string {
  const noun = { time_off: 'request for', bid: 'request for', offer: 'offer of', swap: 'swap of' };

  return `${details.doctor.name}'s ${noun[details.request.kind]} ${askedWords(details)}`;
}

/** "time off, Tue, Mar 9", "the shift on …", or "the shift on … for Ben Okafor's on …" */
export function askedWords(details: RequestDetails): string {
  const { shift, colleague, colleagueShift } = details;
  if (!shift) return `time off, ${subjectWords(details)}`;

  const own = `the shift on ${shiftWords(shift)}`;

  return colleague && colleagueShift
    ? `${own} for ${colleague.name}'s on ${shiftWords(colleagueShift)}`
    : own;
}
