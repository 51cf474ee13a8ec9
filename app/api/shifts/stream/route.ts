import { callerWith } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { eventStream } from '@/app/_server/routes/event-stream';
import { sharedNotifications } from '@/db/notifications';
import { ANYTHING_MAY_HAVE_CHANGED } from '@/lib/shifts/shopping/offer-news';

export async function GET(): Promise<Response> {
  const doctor = await callerWith('shift-shopping');
  if (doctor instanceof Response) return doctor;

  const notifications = sharedNotifications(locum().settings.databaseUrl);

  return eventStream(doctor.id, (send) =>
    notifications.subscribe('offers', (news) => send(news ?? JSON.stringify(ANYTHING_MAY_HAVE_CHANGED))),
  );
}
