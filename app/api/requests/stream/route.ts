import { callerWith } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { eventStream } from '@/app/_server/routes/event-stream';
import { callingAdmin } from '@/app/_server/viewer';
import { sharedNotifications } from '@/db/notifications';
import { readRequestsVersion } from '@/lib/doctor-requests/views/version';

/** A bulk decision is many notifications, and needs one answer. */
const GATHER_MS = 150;

/** Sends the version of the caller's requests at once, and again as they change. With `?all=1`, of everyone's. */
export async function GET(request: Request): Promise<Response> {
  const wantsAll = new URL(request.url).searchParams.get('all') === '1';

  const caller = await (wantsAll ? callingAdmin() : callerWith('requests'));
  if (caller instanceof Response) return caller;

  const { db, settings } = locum();

  return eventStream(caller.id, (send) => {
    let timer: NodeJS.Timeout | undefined;
    let isOpen = true;

    const sendVersion = async (): Promise<void> => {
      timer = undefined;

      // If the database is away, its return is announced too.
      const version = await readRequestsVersion(db, wantsAll ? undefined : caller.id).catch(() => undefined);
      if (version && isOpen) send(version);
    };

    const unsubscribe = sharedNotifications(settings.databaseUrl).subscribe('requests', (people) => {
      const isConcerned = wantsAll || people === null || JSON.parse(people).includes(caller.id);
      if (isConcerned) timer ??= setTimeout(sendVersion, GATHER_MS);
    });
    void sendVersion();

    return () => {
      isOpen = false;
      clearTimeout(timer);
      unsubscribe();
    };
  });
}
