import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { viewerHasClock, viewerWith } from '@/app/_server/features';
import { queryFrom, type SearchParams } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { Clock } from '@/components/clock/clock';
import { NotYet } from '@/components/shell/not-yet';
import { PageHeader } from '@/components/ui/page-header';
import { parseId } from '@/lib/requests/ids';
import { loadClockState } from '@/lib/time-clock/clock-state';
import { finish } from './actions';

export const metadata: Metadata = { title: 'Clock' };

/** Calendars and mail link here. Opening it never punches. */
export default async function ClockPage({
  searchParams,
}: {
  searchParams: SearchParams;
}): Promise<ReactNode> {
  const doctor = (await viewerWith('time-clock')) ?? (await requireViewer());
  const acting = await locum().acting();
  if (!(await viewerHasClock())) return <NotYet mode={acting.mode} />;

  const state = await loadClockState(locum().db, acting, doctor);
  const wantedId = parseId((await queryFrom(searchParams)).get('shift'));

  return (
    <div className="mx-auto flex w-full max-w-lg flex-1 flex-col gap-4">
      <PageHeader title="Clock" />
      <Clock served={state} wantedId={wantedId} finish={finish} />
    </div>
  );
}
