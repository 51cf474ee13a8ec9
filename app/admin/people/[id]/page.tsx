import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RecordPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { PendingRequests } from '@/app/admin/_parts/pending-requests';
import { RecordPage } from '@/app/admin/_parts/record-page';
import { PayrollCard } from '@/components/people/payroll-card';
import { PersonForm } from '@/components/people/person-form';
import { PhoneLink } from '@/components/people/phone-link';
import { RoleBadges } from '@/components/people/role-badges';
import { SignInCard } from '@/components/people/sign-in-card';
import { BackLink } from '@/components/ui/back-link';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DetailsList } from '@/components/ui/details-list';
import { PageHeader } from '@/components/ui/page-header';
import { listDevices } from '@/lib/auth/sessions';
import { findPersonFeed } from '@/lib/calendar/feeds';
import { joinNames } from '@/lib/company/choices';
import { findPerson } from '@/lib/people/person';
import { listPersonChoices } from '@/lib/people/person-choices';
import { listAddressTroubles } from '@/lib/people/sign-in-address/troubles';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { loadAccess } from '@/lib/rollout/access';
import { FEATURE_NAMES, FEATURES } from '@/lib/rollout/features';
import { describePhone } from '@/lib/text/phone';
import { adoptAddress, save, savePayroll, signOut } from '../actions';
import { DoctorEligibility } from './doctor-eligibility';
import { DoctorTime } from './doctor-time';

export const metadata: Metadata = { title: 'Person' };

export default async function PersonPage({ params, searchParams }: RecordPageProps): Promise<ReactNode> {
  const admin = await requireAdmin();

  const { db, acting } = locum();
  const person = (await findPerson(db, parseId((await params).id) ?? 0)) ?? notFound();

  const { mode } = await acting();
  const [directory, access, devices, troubles, feed] = await Promise.all([
    listPersonChoices(db, person),
    loadAccess(db, person),
    listDevices(db, person.id),
    listAddressTroubles(db),
    findPersonFeed(db, person.id),
  ]);

  return (
    <>
      <BackLink href="/admin/people">People</BackLink>
      <PageHeader title={person.name} subtitle={person.email}>
        {person.is_doctor && (
          <ButtonLink href={`/admin/shifts?doctor=${person.id}`} variant="secondary" size="small">
            Shifts
          </ButtonLink>
        )}
        <ButtonLink href={withQuery('/admin/audit', { q: person.name })} variant="secondary" size="small">
          All changes
        </ButtonLink>
        <PersonForm person={person} mode={mode} directory={directory} action={save} />
      </PageHeader>

      <RecordPage table="people" id={person.id} searchParams={searchParams}>
        <Card>
          <RoleBadges person={person} />
          <DetailsList
            items={[
              [
                'Phone',
                person.phone && (
                  <PhoneLink key="phone" phone={describePhone(person.phone)} name={person.name} />
                ),
              ],
              ['Regions', joinNames(directory.regions, person.region_ids)],
              ['Positions', joinNames(directory.positions, person.position_ids)],
              ['Manages', joinNames(directory.hospitals, person.managed_hospital_ids)],
              [
                'Features',
                FEATURE_NAMES.filter((name) => access.has(name))
                  .map((name) => FEATURES[name].name)
                  .join(', ') || 'None yet',
              ],
              ['When I Work id', person.wiw_id],
            ]}
          />
        </Card>

        {person.is_doctor && <DoctorEligibility doctor={person} hospitals={directory.hospitals} />}

        {person.is_active && (
          <SignInCard
            person={person}
            isOwn={person.id === admin.id}
            devices={devices}
            troubles={troubles.filter(({ people }) => people.some(({ id }) => id === person.id))}
            hasFeed={feed !== undefined}
            signOut={signOut}
            adoptAddress={adoptAddress}
          />
        )}

        {person.is_doctor && (
          <>
            <DoctorTime doctor={person} />
            <PayrollCard person={person} mode={mode} action={savePayroll} />
            <PendingRequests doctorId={person.id} />
          </>
        )}
      </RecordPage>
    </>
  );
}
