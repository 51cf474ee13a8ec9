import { Building2 } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom, readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { HospitalSheet } from '@/components/hospital/hospital-sheet';
import { ImportLink } from '@/components/import/import-link';
import { PhoneLink } from '@/components/people/phone-link';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Input } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { PageHeader } from '@/components/ui/page-header';
import { PageLinks } from '@/components/ui/page-links';
import { StackedTable } from '@/components/ui/stacked-table';
import { Cell } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { zoneWords } from '@/components/ui/zone-words';
import { listNamed } from '@/lib/company/choices';
import { getCompany } from '@/lib/company/company';
import { ownsDirectory } from '@/lib/company/mode';
import { listNamesakes } from '@/lib/directory/namesakes';
import { countHospitals, listHospitals } from '@/lib/hospitals/hospital';
import { choosePage } from '@/lib/paging';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { LONGEST_SEARCH } from '@/lib/shifts/shopping/filters';
import { describePhone } from '@/lib/text/phone';
import { countOf, distanceWords } from '@/lib/words';
import { save } from './actions';

export const metadata: Metadata = { title: 'Hospitals' };

const PAGE_SIZE = 50;

export default async function HospitalsPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, mode } = locum();
  const query = await queryFrom(searchParams);
  const search = readTextField(query, 'q').slice(0, LONGEST_SEARCH);

  const page = choosePage(parseId(query.get('page')), PAGE_SIZE, await countHospitals(db, search));
  const [hospitals, company, regions, namesakes] = await Promise.all([
    listHospitals(db, search, page.size, page.offset),
    getCompany(db),
    listNamed(db, 'regions'),
    listNamesakes(db, 'hospitals'),
  ]);

  return (
    <>
      <PageHeader title="Hospitals" subtitle={countOf(page.total, 'hospital')}>
        <ImportLink kind="hospitals" />
        {ownsDirectory(await mode()) && (
          <HospitalSheet isLocked={false} radius={company.radius_metres} regions={regions} action={save} />
        )}
      </PageHeader>

      <FilterBar path="/admin/hospitals" query={query.toString()} staysOpen>
        <Input label="Name, address or phone" type="search" name="q" defaultValue={search} />
      </FilterBar>

      <Card>
        {hospitals.length === 0 ? (
          <EmptyState icon={Building2} title={search ? 'No hospital matches' : 'No hospitals yet'}>
            {!search && <ImportLink kind="hospitals">Import them from a spreadsheet</ImportLink>}
          </EmptyState>
        ) : (
          <StackedTable
            label="Hospitals"
            columns={['Name', 'Town', 'State', 'Phone', 'Time zone', '>Radius']}
          >
            {hospitals.map((hospital) => (
              <tr key={hospital.id} className="hover:bg-sunken/50">
                <Cell className="wrap-anywhere @max-4xl:w-full">
                  <TextLink href={`/admin/hospitals/${hospital.id}`}>{hospital.name}</TextLink>{' '}
                  {!hospital.is_active && <Badge tone="danger">Deactivated</Badge>}{' '}
                  {hospital.needs_dea && <Badge tone="info">DEA</Badge>}
                </Cell>
                <Cell>{(namesakes.has(hospital.id) && hospital.address) || hospital.town}</Cell>
                <Cell className={hospital.state ? '@max-4xl:hidden' : ''}>
                  {hospital.state || <Badge tone="warning">State unknown</Badge>}
                </Cell>
                <Cell className="@max-4xl:order-last @max-4xl:w-full">
                  <PhoneLink phone={describePhone(hospital.phone)} name={hospital.name} />
                </Cell>
                <Cell>{zoneWords(hospital.time_zone ?? company.time_zone)}</Cell>
                <Cell className="whitespace-nowrap text-right tabular-nums @max-4xl:hidden">
                  {hospital.latitude === null
                    ? 'No coordinates'
                    : distanceWords(hospital.radius_metres ?? company.radius_metres)}
                </Cell>
              </tr>
            ))}
          </StackedTable>
        )}

        <PageLinks
          label="Hospitals"
          page={page}
          linkTo={(number) => withQuery('/admin/hospitals', { q: search || undefined, page: number })}
        />
      </Card>
    </>
  );
}
