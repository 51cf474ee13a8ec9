import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { Segments } from '@/components/ui/segments';
import type { Access } from '@/lib/rollout/access';

const SECTIONS = [
  { href: '/schedule', label: 'Shifts', feature: 'schedule' },
  { href: '/schedule/timesheet', label: 'Timesheet', feature: 'time-clock' },
  { href: '/schedule/calendar', label: 'Calendar', feature: 'calendar-feed' },
] as const;

type Href = (typeof SECTIONS)[number]['href'];

/** The top of each of the schedule's pages. */
export function ScheduleHeader({ current, access }: { current: Href; access: Access }): ReactNode {
  const sections = SECTIONS.filter(({ feature }) => access.has(feature));

  return (
    <div className="flex flex-col justify-between gap-3 sm:flex-row sm:items-center">
      <PageHeader title="Schedule" />
      {sections.length > 1 && <Segments label="Schedule" links={sections} current={current} />}
    </div>
  );
}
