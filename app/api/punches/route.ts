import { locum } from '@/app/_server/locum';
import { privateJson, refusal, signInFirst } from '@/app/_server/routes/answers';
import { jsonWithin } from '@/app/_server/routes/body';
import { findViewer, writeAs } from '@/app/_server/viewer';
import type { PunchAnswer } from '@/components/clock/punches/send-punches';
import { isRefusal } from '@/lib/refusal';
import { loadClockState } from '@/lib/time-clock/clock-state';
import { recordPunch } from '@/lib/time-clock/punch';
import { punchRequest } from '@/lib/time-clock/punch-request';

const LARGEST_BODY = 10_000;

/** A route and not a server action, because an action's address changes with each release, and a punch may outlast one. */
export async function POST(request: Request): Promise<Response> {
  const doctor = await findViewer();
  if (!doctor) return signInFirst();

  const body = await jsonWithin(request, LARGEST_BODY);
  if (body instanceof Response) return body;

  const { data: punch, error } = punchRequest.safeParse(body.json);
  if (!punch) return refusal(400, `The punch's ${error.issues[0]?.path.join('.') || 'body'} is not valid.`);
  if (punch.personId !== doctor.id) return refusal(409, 'This punch was made by somebody else.');

  const acting = await locum().acting();
  const result = await writeAs(doctor, (tx) => recordPunch(tx, acting, doctor, punch));
  const state = await loadClockState(locum().db, await locum().acting(), doctor);

  return isRefusal(result)
    ? privateJson({ state, ...result } satisfies PunchAnswer, 422)
    : privateJson({ state, verdict: result.punch?.verdict } satisfies PunchAnswer);
}
