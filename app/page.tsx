import { redirect } from 'next/navigation';
import { locum } from '@/app/_server/locum';
import { viewerTabs } from '@/app/_server/tabs';
import { requireViewer } from '@/app/_server/viewer';
import { isOnTheClock } from '@/lib/time-clock/clock-state';

export default async function Home(): Promise<never> {
  const [viewer, tabs] = await Promise.all([requireViewer(), viewerTabs()]);
  if (tabs.some(({ label }) => label === 'Clock') && (await isOnTheClock(locum().db, viewer.id, new Date())))
    redirect('/clock');

  const start = viewer.is_doctor
    ? tabs.find(({ label }) => label !== 'Me')
    : tabs.findLast(({ label }) => label === 'Office' || label === 'Hospital');

  // With nothing rolled out to them, that page points the way.
  redirect(start?.href ?? '/schedule');
}
