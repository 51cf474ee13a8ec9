import { Users } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom, readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { ImportLink } from '@/components/import/import-link';
import { PersonForm } from '@/components/people/person-form';
import { PhoneLink } from '@/components/people/phone-link';
import { RoleBadges } from '@/components/people/role-badges';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Input, Select } from '@/components/ui/field';
import { FilterBar } from '@/components/ui/filter-bar';
import { Options, toChoices } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { PageLinks } from '@/components/ui/page-links';
import { StackedTable } from '@/components/ui/stacked-table';
import { Cell } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { joinNames } from '@/lib/company/choices';
import { choosePage } from '@/lib/paging';
import { countPeople, GROUP_NAMES, GROUPS, listPeople } from '@/lib/people/list-people';
import { listPersonChoices } from '@/lib/people/person-choices';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { LONGEST_SEARCH } from '@/lib/shifts/shopping/filters';
import { describePhone } from '@/lib/text/phone';
import { countOf } from '@/lib/words';
import { save } from './actions';

export const metadata: Metadata = { title: 'People' };

const PAGE_SIZE = 50;

export default async function PeoplePage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, mode } = locum();
  const query = await queryFrom(searchParams);
  const search = readTextField(query, 'q').slice(0, LONGEST_SEARCH);
  const group = GROUP_NAMES.find((name) => name === query.get('group'));

  const page = choosePage(parseId(query.get('page')), PAGE_SIZE, await countPeople(db, { search, group }));
  const [people, directory] = await Promise.all([
    listPeople(db, { search, group }, page.size, page.offset),
    listPersonChoices(db),
  ]);

  return (
    <>
      <PageHeader title="People" subtitle={countOf(page.total, 'person', 'people')}>
        <ImportLink kind="people" />
        <PersonForm mode={await mode()} directory={directory} action={save} />
      </PageHeader>

      <FilterBar path="/admin/people" query={query.toString()} staysOpen>
        <Input label="Name, e-mail or phone" type="search" name="q" defaultValue={search} />
        <Select label="Show" name="group" defaultValue={group}>
          <Options none="Everyone" of={toChoices(GROUPS)} />
        </Select>
      </FilterBar>

      <Card>
        {people.length === 0 ? (
          <EmptyState icon={Users} title="Nobody matches" />
        ) : (
          <StackedTable label="People" columns={['Name', 'Roles', 'Phone', 'E-mail', 'Regions', 'Positions']}>
            {people.map((person) => (
              <tr key={person.id} className="hover:bg-sunken/50">
                <Cell className="wrap-anywhere @4xl:min-w-40">
                  <TextLink href={`/admin/people/${person.id}`}>{person.name}</TextLink>
                </Cell>
                <Cell className="@max-4xl:ml-auto">
                  <RoleBadges person={person} />
                </Cell>
                <Cell className="@max-4xl:order-last @max-4xl:w-full">
                  <PhoneLink phone={describePhone(person.phone)} name={person.name} />
                </Cell>
                <Cell className="wrap-anywhere text-muted @max-4xl:w-full @4xl:min-w-56">{person.email}</Cell>
                <Cell className="@4xl:w-40">{joinNames(directory.regions, person.region_ids)}</Cell>
                <Cell className="@4xl:min-w-36">{joinNames(directory.positions, person.position_ids)}</Cell>
              </tr>
            ))}
          </StackedTable>
        )}

        <PageLinks
          label="People"
          page={page}
          linkTo={(number) => withQuery('/admin/people', { q: search || undefined, group, page: number })}
        />
      </Card>
    </>
  );
}
