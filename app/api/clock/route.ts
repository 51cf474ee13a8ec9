import { privateJson, signInFirst } from '@/app/_server/answers';
import { locum } from '@/app/_server/locum';
import { findViewer } from '@/app/_server/viewer';
import { clockStateOf } from '@/lib/time-clock/clock-state';

export async function GET(): Promise<Response> {
  const doctor = await findViewer();
  if (!doctor) return signInFirst();

  return privateJson(await clockStateOf(locum().db, await locum().acting(), doctor));
}
