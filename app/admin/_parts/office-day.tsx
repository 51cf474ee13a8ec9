import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { command } from '@/app/admin/shifts/actions';
import { DayBoard } from '@/components/today/day-board';
import { LicenseBoard } from '@/components/today/license-board';
import { LiveDay } from '@/components/today/live-day';
import { canWriteShifts } from '@/lib/company/mode';
import { getOfficeDay, readDayVersion } from '@/lib/office/day';
import type { OpenedList } from '@/lib/office/day-lists';
import { Staffing } from './staffing';

/** For showing who is late, when the office has chosen not to be told. */
const USUAL_LATE_MINUTES = 15;

/** The part of Today that names people. */
export async function OfficeDay({
  search,
  opened,
}: {
  search: string;
  opened: OpenedList;
}): Promise<ReactNode> {
  const { db, integration } = locum();
  const { company, mode, now } = await pageSetting();

  // Read first, so that a change made meanwhile has the page read again.
  const version = await readDayVersion(db, now);

  const [day, knownUntil] = await Promise.all([
    getOfficeDay(db, now, search, opened),
    integration.findClockInsKnownUntil(now),
  ]);
  const view = { search, opened: opened.list };

  return (
    <Staffing>
      <LiveDay version={version} />
      <DayBoard
        day={day}
        now={now}
        view={view}
        lateAfterMinutes={company.late_after_minutes ?? USUAL_LATE_MINUTES}
        knownUntil={knownUntil < now && knownUntil.getTime() > 0 ? knownUntil : undefined}
        command={canWriteShifts(mode) ? command : undefined}
      >
        <LicenseBoard
          uncovered={day.uncovered}
          expiring={day.expiring}
          view={view}
          now={now}
          canWrite={canWriteShifts(mode)}
        />
      </DayBoard>
    </Staffing>
  );
}
