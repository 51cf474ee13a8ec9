import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RecordPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { RecordPage } from '@/app/admin/_parts/record-page';
import { HospitalDetails } from '@/components/hospital/hospital-details';
import { HospitalSheet } from '@/components/hospital/hospital-sheet';
import { ProfileCard } from '@/components/hospital/profile-card';
import { StillBooked } from '@/components/people/still-booked';
import { BackLink } from '@/components/ui/back-link';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { PageLinks } from '@/components/ui/page-links';
import { TextLink } from '@/components/ui/text-link';
import { listNamed } from '@/lib/company/choices';
import { getCompany } from '@/lib/company/company';
import { isImported } from '@/lib/company/mode';
import { listUncoveredAt } from '@/lib/credentials/uncovered';
import { listComingShifts } from '@/lib/hospitals/edit/coming-shifts';
import { findHospital } from '@/lib/hospitals/hospital';
import { listKeptAway } from '@/lib/hospitals/kept-away';
import { listRemarks } from '@/lib/hospitals/location/remarks';
import { takePage } from '@/lib/paging';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { countOf } from '@/lib/words';
import { save, saveProfile } from '../actions';

export const metadata: Metadata = { title: 'Hospital' };

const KEPT_AWAY_PAGE_SIZE = 25;

export default async function OfficeHospitalPage({
  params,
  searchParams,
}: RecordPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, mode } = locum();
  const hospital = (await findHospital(db, parseId((await params).id) ?? 0)) ?? notFound();
  const { id, name } = hospital;

  const company = await getCompany(db);
  const now = new Date();
  const [remarks, allKeptAway, uncovered, stranded, regions] = await Promise.all([
    listRemarks(hospital, company.time_zone),
    listKeptAway(db, id),
    listUncoveredAt(db, now, id),
    hospital.is_active ? [] : listComingShifts(db, id, now),
    listNamed(db, 'regions'),
  ]);
  const keptAway = takePage(allKeptAway, parseId((await searchParams).page), KEPT_AWAY_PAGE_SIZE);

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
          regions={regions}
          action={save}
        />
      </PageHeader>

      <RecordPage table="hospitals" id={id} searchParams={searchParams}>
        {stranded.length > 0 ? (
          <Notice tone="warning">
            {`This hospital is deactivated, but still has ${countOf(stranded.length, 'coming shift')}. Doctors stay booked, and open shifts stay on offer. `}
            <TextLink href={`/admin/shifts?hospital=${id}`}>See its shifts</TextLink>
          </Notice>
        ) : (
          !hospital.is_active && <Notice tone="neutral">This hospital is deactivated.</Notice>
        )}
        {remarks.map((remark) => (
          <Notice key={remark} tone="warning">
            {remark}
          </Notice>
        ))}

        <Card>
          <HospitalDetails hospital={hospital} company={company} regions={regions} />
        </Card>

        <ProfileCard hospital={hospital} save={saveProfile} />

        <StillBooked
          title={`${countOf(uncovered.length, 'booked shift')} here ${uncovered.length === 1 ? 'is' : 'are'} not covered`}
          shifts={uncovered}
        />

        {keptAway.rows.length > 0 && (
          <Card title="Kept away">
            <ul className="flex flex-col gap-2 text-sm">
              {keptAway.rows.map((doctor) => (
                <li key={doctor.id}>
                  <TextLink href={`/admin/people/${doctor.id}`}>{doctor.name}</TextLink>{' '}
                  {!doctor.is_active && <Badge tone="danger">Deactivated</Badge>}
                </li>
              ))}
            </ul>
            <PageLinks
              label="Doctors kept away"
              page={keptAway.page}
              linkTo={(page) => withQuery(`/admin/hospitals/${id}`, { page })}
              staysInPlace
            />
            <p className="text-muted text-xs">
              They are not offered this hospital's shifts. Change that on the doctor's page.
            </p>
          </Card>
        )}
      </RecordPage>
    </>
  );
}
