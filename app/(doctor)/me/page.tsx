import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { HomeCard } from '@/components/me/home-card';
import { PageHeader } from '@/components/ui/page-header';
import { SubmitButton } from '@/components/ui/submit-button';
import { listTowns } from '@/lib/hospitals/towns';
import { saveHome, signOut } from './actions';

export const metadata: Metadata = { title: 'Me' };

export default async function MePage(): Promise<ReactNode> {
  const viewer = await requireViewer();
  const towns = await listTowns(locum().db);

  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
      <PageHeader title={viewer.name} subtitle={viewer.email} />
      <HomeCard home={viewer.home_name} towns={towns.map((town) => town.name)} save={saveHome} />
      <form action={signOut}>
        <SubmitButton variant="secondary" size="large">
          Sign out
        </SubmitButton>
      </form>
    </div>
  );
}
