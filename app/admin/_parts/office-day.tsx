import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { command } from '@/app/admin/shifts/actions';
import { DayBoard } from '@/components/today/day-board';
import { LicenseBoard } from '@/components/today/license-board';
import { LiveDay } from '@/components/today/live-day';
import { canWriteShifts } from '@/lib/company/mode';
import { listExpiring } from '@/lib/credentials/expiring';
import { listUncoveredShifts } from '@/lib/credentials/uncovered';
import { getOfficeDay, readDayVersion } from '@/lib/office/day';
import { matchesSearch } from '@/lib/search';
import { Staffing } from './staffing';

/** For showing who is late, when the office has chosen not to be told. */
const USUAL_LATE_MINUTES = 15;

/** The part of Today that names people. */
export async function OfficeDay({ search }: { search: string }): Promise<ReactNode> {
  const { db, integration } = locum();
  const { company, mode, now, today } = await pageSetting();

  // Read first, so that a change made meanwhile has the page read again.
  const version = await readDayVersion(db, now);

  const [day, knownUntil, uncovered, expiring] = await Promise.all([
    getOfficeDay(db, now, search),
    integration.findClockInsKnownUntil(now),
    listUncoveredShifts(db, now),
    listExpiring(db, today),
  ]);

  return (
    <Staffing>
      <LiveDay version={version} />
      <DayBoard
        day={day}
        now={now}
        isSearching={search !== ''}
        lateAfterMinutes={company.late_after_minutes ?? USUAL_LATE_MINUTES}
        knownUntil={knownUntil < now && knownUntil.getTime() > 0 ? knownUntil : undefined}
        command={canWriteShifts(mode) ? command : undefined}
      >
        <LicenseBoard
          uncovered={uncovered.filter(({ shift }) =>
            matchesSearch(`${shift.doctor} ${shift.hospital}`, search),
          )}
          expiring={expiring.filter(({ doctor }) => matchesSearch(doctor, search))}
          now={now}
          canWrite={canWriteShifts(mode)}
        />
      </DayBoard>
    </Staffing>
  );
}
