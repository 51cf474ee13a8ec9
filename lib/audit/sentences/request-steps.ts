// A request has no page, and shows on several timelines. So each of its steps names it in full.
import type { Closure } from '@/lib/doctor-requests/close/closures';
import type { RequestDetails } from '@/lib/doctor-requests/details';
import { askedWords, endingWords, requestWords } from '@/lib/office/request-words';
import type { AuditRow, Values } from '../rows';

/** The words after the actor: a deed, what it was done to, and whatever follows that. */
export interface Step {
  deed: string;
  object: string;
  ending?: string;
  isEcho?: boolean;
}

const OPENING_VERBS = { time_off: 'asked for', bid: 'asked for', offer: 'offered', swap: 'proposed to swap' };

/** The endings that somebody chose. Any other is told with its cause. */
const DECISIONS: Partial<Record<Closure, string>> = {
  'the office approved': 'approved',
  'approved in When I Work': 'approved',
  'the office declined': 'declined',
  'declined in When I Work': 'declined',
  'the doctor withdrew': 'withdrew',
  'the office withdrew': 'withdrew',
  'withdrawn in When I Work': 'withdrew',
};

export function describeStep(row: AuditRow, details: RequestDetails): Step {
  if (row.event === 'created') return describeStart(row, details);

  const object = requestWords(details);
  if (row.event === 'deleted') return { deed: 'deleted', object };

  return { object, ...describeChange(row, details) };
}

function describeStart({ actor_id, new_values }: AuditRow, details: RequestDetails): Step {
  const { request, doctor } = details;

  if (new_values?.state === 'approved') {
    // Any but the office's entry only stands in for older time off that is being called off.
    const isEntered = new_values.closed_because === 'the office entered it';

    return {
      deed: isEntered ? 'entered' : 'recorded',
      object: `${doctor.name}'s ${askedWords(details)}`,
      isEcho: !isEntered,
    };
  }

  return actor_id === doctor.id
    ? { deed: OPENING_VERBS[request.kind], object: askedWords(details) }
    : { deed: 'made', object: requestWords(details) };
}

function describeChange(row: AuditRow, details: RequestDetails): Omit<Step, 'object'> {
  const [was, now] = [row.old_values ?? {}, row.new_values ?? {}];

  if (now.closed_because) return describeClosing(was, now, details);
  if (now.state === 'pending') return { deed: 'reopened' };
  if (now.accepted_at) return { deed: 'accepted' };

  if (was.accepted_at) {
    return row.actor_id !== null && row.actor_id === (was.colleague_id ?? details.request.colleague_id)
      ? { deed: 'took back their yes to' }
      : { deed: "cleared the colleague's yes to", ending: ', because it no longer held' };
  }

  if (now.declined_by) return { deed: 'turned down' };
  if (now.adopted_at) return { deed: 'took over', ending: ' from When I Work at the cutover' };
  if (was.adopted_at) return { deed: 'handed', ending: ' back to When I Work' };
  if (now.shift_id) return { deed: 'moved', ending: ' to the openings that are still open' };

  return { deed: Object.keys(now).join() === 'wiw_id' ? "made When I Work's copy of" : 'changed' };
}

function describeClosing(was: Values, now: Values, { request }: RequestDetails): Omit<Step, 'object'> {
  const because = now.closed_because as Closure;
  const decision = DECISIONS[because];

  if (decision === 'withdrew' && was.state === 'approved')
    return { deed: 'called off', ending: ', which had been approved' };
  if (decision) return { deed: decision };

  if (because === 'the colleagues declined' && request.kind === 'swap') return { deed: 'turned down' };
  if (because === 'a colleague accepted') return { deed: 'completed', ending: ', which needed no approval' };
  if (because === 'the handover was undone')
    return { deed: 'undid', ending: ', because When I Work did not take it' };

  return { deed: 'closed', ending: `, because ${endingWords(because)}` };
}
