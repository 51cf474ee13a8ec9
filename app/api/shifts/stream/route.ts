import { signInFirst } from '@/app/_server/answers';
import { eventStream } from '@/app/_server/event-stream';
import { locum } from '@/app/_server/locum';
import { findViewer } from '@/app/_server/viewer';
import { sharedNotifications } from '@/db/notifications';
import { ANYTHING_MAY_HAVE_CHANGED } from '@/lib/shifts/shopping/offer-news';

export async function GET(): Promise<Response> {
  const doctor = await findViewer();
  if (!doctor) return signInFirst();

  const notifications = sharedNotifications(locum().settings.databaseUrl);

  return eventStream(doctor.id, (send) =>
    notifications.subscribe('offers', (news) => send(news ?? JSON.stringify(ANYTHING_MAY_HAVE_CHANGED))),
  );
}
