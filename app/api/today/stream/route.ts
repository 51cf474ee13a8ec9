import { locum } from '@/app/_server/locum';
import { eventStream } from '@/app/_server/routes/event-stream';
import { callingAdmin } from '@/app/_server/viewer';
import { readDayVersion } from '@/lib/office/day';
import { SECOND } from '@/lib/time/spans';

/** It looks rather than listens, since the mere passing of time makes a doctor late. */
const EVERY = 3 * SECOND;

/** Sends the version of the office's day, every few seconds. */
export async function GET(): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  return eventStream(admin.id, (send) => {
    let timer: NodeJS.Timeout | undefined;
    let isOpen = true;

    const sendVersion = async (): Promise<void> => {
      const version = await readDayVersion(locum().db, new Date()).catch(() => undefined);
      if (!isOpen) return;

      timer = setTimeout(sendVersion, EVERY);
      if (version) send(version);
    };
    void sendVersion();

    return () => {
      isOpen = false;
      clearTimeout(timer);
    };
  });
}
