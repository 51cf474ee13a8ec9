import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { Segments } from '@/components/ui/segments';
import type { Access } from '@/lib/rollout/access';

const SECTIONS = [
  { href: '/schedule', label: 'Shifts', feature: 'schedule' },
  { href: '/requests', label: 'Requests', feature: 'requests' },
  { href: '/schedule/timesheet', label: 'Timesheet', feature: 'time-clock' },
  { href: '/schedule/calendar', label: 'Calendar', feature: 'calendar-feed' },
] as const;

interface Props {
  title?: string;
  current: (typeof SECTIONS)[number]['href'];
  access: Access;
  /** Stands beside the title. */
  children?: ReactNode;
}

/** The top of each of the schedule's pages. */
export function ScheduleHeader({ title = 'Schedule', current, access, children }: Props): ReactNode {
  const sections = SECTIONS.filter(({ feature }) => access.has(feature));

  return (
    <div className="flex flex-col justify-between gap-3 sm:flex-row sm:items-center [&>div]:min-h-11 [&>nav]:flex-wrap max-sm:[&_a]:px-2">
      <PageHeader title={title}>{children}</PageHeader>
      {sections.length > 1 && <Segments label="Schedule" links={sections} current={current} />}
    </div>
  );
}
