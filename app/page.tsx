import { redirect } from 'next/navigation';
import { viewerTabs } from '@/app/_server/tabs';
import { requireViewer } from '@/app/_server/viewer';

export default async function Home(): Promise<never> {
  const [viewer, tabs] = await Promise.all([requireViewer(), viewerTabs()]);
  const start = viewer.is_doctor
    ? tabs.find(({ label }) => label !== 'Me')
    : tabs.findLast(({ label }) => label === 'Office' || label === 'Hospital');

  // With nothing rolled out to them, that page points the way.
  redirect(start?.href ?? '/schedule');
}
