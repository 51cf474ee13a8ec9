import { pageSetting } from '@/app/_server/company';
import { noteUseInPerson } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { privateJson, signInFirst } from '@/app/_server/routes/answers';
import { findViewer } from '@/app/_server/viewer';
import { loadAccess } from '@/lib/rollout/access';
import { loadClockState } from '@/lib/time-clock/clock-state';

export async function GET(): Promise<Response> {
  const doctor = await findViewer();
  if (!doctor) return signInFirst();

  const { db } = locum();
  const [setting, access] = await Promise.all([pageSetting(), loadAccess(db, doctor)]);
  if (access.has('time-clock')) await noteUseInPerson(doctor, 'time-clock', access);

  return privateJson(await loadClockState(db, setting, doctor, { access, company: setting.company }));
}
