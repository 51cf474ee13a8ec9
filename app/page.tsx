import { redirect } from 'next/navigation';
import { requireViewer } from '@/app/_server/viewer';

export default async function Home(): Promise<never> {
  const viewer = await requireViewer();

  if (viewer.is_admin) redirect('/admin/sync');
  redirect(viewer.is_doctor ? '/shifts' : '/schedule');
}
