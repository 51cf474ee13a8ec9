import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type ListPageProps, queryFrom, readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { OfficeConcerns } from '@/app/admin/_parts/office-concerns';
import { OfficeDay } from '@/app/admin/_parts/office-day';
import { Alerts } from '@/components/admin/alerts';
import { FirstSteps } from '@/components/admin/first-steps';
import { DaySearch } from '@/components/today/day-search';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { BarChart } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { countDailyChanges } from '@/lib/audit/daily';
import { ORIGINS } from '@/lib/audit/origins';
import { getCompany, getToday } from '@/lib/company/company';
import { ownsDirectory } from '@/lib/company/mode';
import { listAlerts } from '@/lib/office/alerts';
import { readOpenedList } from '@/lib/office/day-lists';
import { listFirstSteps } from '@/lib/office/first-steps';
import { dayWords } from '@/lib/time/words';

export const metadata: Metadata = { title: 'Today' };

const DAYS_CHARTED = 14;

export default async function TodayPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const query = await queryFrom(searchParams);
  const search = readTextField(query, 'q').slice(0, 200);
  const { db, integration, mode } = locum();
  const now = new Date();
  const today = await getToday(db, now);

  // The import would dwarf every other day.
  const importedAt = (await integration.findImportEnd()) ?? new Date(0);

  const [alerts, changes, firstSteps] = await Promise.all([
    listAlerts(db, now),
    countDailyChanges(db, DAYS_CHARTED, importedAt, now),
    ownsDirectory(await mode()) ? listFirstSteps(db) : [],
  ]);

  return (
    <>
      <AutoRefresh seconds={30} />
      <PageHeader title="Today" subtitle={`${dayWords(today, today)}, at ${(await getCompany(db)).name}`}>
        <DaySearch search={search} />
      </PageHeader>

      <Alerts alerts={alerts} />
      {firstSteps.some((step) => !step.isDone) && <FirstSteps steps={firstSteps} />}
      <OfficeDay search={search} opened={readOpenedList(query)} />
      <OfficeConcerns />

      <Card
        title="Changes by origin"
        aside={
          <TextLink href="/admin/audit" className="text-sm">
            Open the audit trail
          </TextLink>
        }
      >
        <BarChart
          isTall
          title="Changes to shifts and time entries, each day"
          series={[
            { name: ORIGINS.locum, colour: 'accent' },
            { name: ORIGINS.wiw, colour: 'info' },
            { name: ORIGINS.system, colour: 'grey' },
          ]}
          bars={changes.map(({ day, counts }) => ({
            key: day,
            label: dayWords(day, today),
            values: [counts.locum, counts.wiw, counts.system],
          }))}
        />
      </Card>
    </>
  );
}
