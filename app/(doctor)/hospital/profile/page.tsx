import { Building2 } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireManager } from '@/app/_server/viewer';
import { ManagerViews } from '@/components/hospital/manager-views';
import { ProfileCard } from '@/components/hospital/profile-card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { PageLinks } from '@/components/ui/page-links';
import { listProfiles } from '@/lib/hospitals/profile/list-profiles';
import { takePage } from '@/lib/paging';
import { parseId } from '@/lib/requests/ids';
import { saveProfile } from '../actions';

export const metadata: Metadata = { title: 'Hospital profile' };

const PAGE_SIZE = 10;

export default async function HospitalProfilePage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const manager = await requireManager();

  const hospitals = await listProfiles(locum().db, manager.managed_hospital_ids);
  const { rows, page } = takePage(hospitals, parseId((await searchParams).page), PAGE_SIZE);
  const only = hospitals.length === 1 ? hospitals[0] : undefined;

  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
      <PageHeader title={only?.name ?? 'Your hospitals'} subtitle="What doctors read before they come" />
      <ManagerViews current="/hospital/profile" />

      {hospitals.length === 0 && <EmptyState icon={Building2} title="None of your hospitals is active" />}
      {rows.map((hospital) => (
        <ProfileCard key={hospital.id} hospital={hospital} showsName={!only} save={saveProfile} />
      ))}
      <PageLinks label="Hospitals" page={page} linkTo={(number) => `/hospital/profile?page=${number}`} />
    </div>
  );
}
