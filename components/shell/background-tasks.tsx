import type { ReactNode } from 'react';
import { ClockStart } from '@/components/clock/clock-start';
import { LiveRequests } from '@/components/requests/live-requests';
import { ScheduleAhead } from '@/components/schedule/schedule-ahead';
import { KeepWebPush } from '@/components/web-push/keep-web-push';
import { BackToTabs } from './navigation/back-to-tabs';
import { InstallHint } from './offline/install-hint';
import { KeepPages } from './offline/offline-pages';
import { SamePerson } from './same-person';

export interface BackgroundTasksProps {
  personId: number;
  /** When the server last drew the layout. */
  readAt: number;
  /** Each of these is there only for a person with its feature. */
  requestsVersion?: string;
  webPushKey?: string;
  hasSchedule: boolean;
  isInstallable: boolean;
}

/** What the doctors' app does on every screen, and no screen has to wait for. */
export function BackgroundTasks(props: BackgroundTasksProps): ReactNode {
  const { personId, readAt, requestsVersion, webPushKey, hasSchedule, isInstallable } = props;

  return (
    <>
      <SamePerson personId={personId} />
      {isInstallable && <InstallHint />}
      {requestsVersion && <LiveRequests version={requestsVersion} />}
      {hasSchedule && <ScheduleAhead readAt={readAt} />}
      {webPushKey && <KeepWebPush personId={personId} publicKey={webPushKey} />}
      <BackToTabs readAt={readAt} />
      <ClockStart personId={personId} />
      <KeepPages readAt={readAt} />
    </>
  );
}
