import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RecordPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { RecordPage } from '@/app/admin/_parts/record-page';
import { HospitalSheet } from '@/components/hospital/hospital-sheet';
import { BackLink } from '@/components/ui/back-link';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DetailsList } from '@/components/ui/details-list';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { getCompany } from '@/lib/company/company';
import { isImported } from '@/lib/company/mode';
import { findHospital } from '@/lib/hospitals/hospital';
import { idOf } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { distanceWords } from '@/lib/words';
import { save } from '../actions';

export const metadata: Metadata = { title: 'Hospital' };

export default async function OfficeHospitalPage({
  params,
  searchParams,
}: RecordPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, mode } = locum();
  const hospital = (await findHospital(db, idOf((await params).id) ?? 0)) ?? notFound();
  const company = await getCompany(db);

  const { id, name, latitude, longitude, time_zone, is_zone_chosen } = hospital;
  const zoneSource = is_zone_chosen ? 'chosen here' : time_zone ? 'from its position' : "the company's";

  return (
    <>
      <BackLink href="/admin/hospitals">Hospitals</BackLink>
      <PageHeader title={name} subtitle={hospital.town}>
        <ButtonLink href={`/admin/shifts?hospital=${id}`} variant="secondary" size="small">
          Shifts
        </ButtonLink>
        <ButtonLink href={withQuery('/admin/audit', { q: name })} variant="secondary" size="small">
          All changes
        </ButtonLink>
        <HospitalSheet
          hospital={hospital}
          isLocked={isImported(await mode(), hospital)}
          radius={company.radius_metres}
          action={save}
        />
      </PageHeader>

      <RecordPage table="hospitals" id={id} searchParams={searchParams}>
        <Card>
          {!hospital.is_active && <Notice tone="neutral">This hospital is deactivated.</Notice>}
          <DetailsList
            items={[
              ['Address', hospital.address],
              [
                'Position',
                latitude === null ? 'None, so its punches are uncertain' : `${latitude}, ${longitude}`,
              ],
              ['Time zone', `${time_zone ?? company.time_zone}, ${zoneSource}`],
              ['Radius', distanceWords(hospital.radius_metres ?? company.radius_metres)],
              ['About', hospital.description],
              ['When I Work id', hospital.wiw_id],
            ]}
          />
        </Card>
      </RecordPage>
    </>
  );
}
