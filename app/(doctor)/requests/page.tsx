import { Inbox } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { Confirmations } from '@/components/requests/confirmations';
import { ClosedRequests } from '@/components/requests/list/closed-requests';
import { PendingRequests } from '@/components/requests/list/pending-requests';
import { AvailabilityList } from '@/components/requests/time-off/availability-list';
import { NewRequestButtons } from '@/components/requests/time-off/new-request-buttons';
import { TimeOffList } from '@/components/requests/time-off/time-off-list';
import { ScheduleHeader } from '@/components/schedule/schedule-header';
import { NotYet } from '@/components/shell/not-yet';
import { CARD } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { listAvailability } from '@/lib/availability/availability';
import { canWriteShifts } from '@/lib/company/mode';
import { listOwnRequests } from '@/lib/doctor-requests/views/own-requests';
import { findDoctorZone } from '@/lib/people/doctor-zone';
import { dayAt } from '@/lib/time/zones';
import { listTimeOffWithShifts } from '@/lib/time-off/booked-shifts';
import {
  accept,
  callOffTimeOff,
  deleteAvailability,
  saveAvailability,
  saveTimeOff,
  turnDown,
  withdraw,
} from './actions';

export const metadata: Metadata = { title: 'Requests' };

export default async function RequestsPage(): Promise<ReactNode> {
  const [doctor, access, acting] = await Promise.all([viewerWith('requests'), viewerAccess(), pageSetting()]);
  if (!doctor) return <NotYet mode={acting.mode} />;

  const { db } = locum();
  const { company, mode, now } = acting;

  const [{ toAnswer, waiting, closed }, timeOff, availability, zone] = await Promise.all([
    listOwnRequests(db, acting, doctor),
    listTimeOffWithShifts(db, doctor.id, now),
    listAvailability(db, [doctor.id], now),
    findDoctorZone(db, doctor, now),
  ]);

  const canAsk = canWriteShifts(mode);
  const actions = { accept, turnDown, withdraw, saveTimeOff };

  return (
    <Confirmations header={<ScheduleHeader title="Requests" current="/requests" access={access} />}>
      <NewRequestButtons
        company={company}
        zone={zone}
        today={dayAt(now, zone)}
        saveTimeOff={canAsk ? saveTimeOff : undefined}
        saveAvailability={saveAvailability}
      />
      {!canAsk && <Notice>For now, time off, offers and swaps are asked for in When I Work.</Notice>}

      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[minmax(0,1fr)_20rem] md:grid-rows-[auto_1fr] md:gap-x-8 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <div className="flex flex-col gap-6">
          <PendingRequests title="Asked of you" requests={toAnswer} company={company} actions={actions} />
          <PendingRequests title="Waiting" requests={waiting} company={company} actions={actions} />
          {toAnswer.length + waiting.length === 0 && (
            <div className={`${CARD} *:py-8`}>
              <EmptyState icon={Inbox} title="Nothing is waiting">
                {canAsk && <p className="text-sm">To offer or swap a shift, open it from your schedule.</p>}
              </EmptyState>
            </div>
          )}
        </div>

        <div className="flex flex-col gap-6 md:row-span-2">
          <TimeOffList periods={timeOff} cancel={canAsk ? callOffTimeOff : undefined} />
          <AvailabilityList entries={availability} mode={mode} remove={deleteAvailability} />
        </div>

        <ClosedRequests requests={closed} />
      </div>
    </Confirmations>
  );
}
