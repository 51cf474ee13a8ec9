import { CalendarSync } from 'lucide-react';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { findCurrentSession } from '@/app/_server/session';
import { requireViewer } from '@/app/_server/viewer';
import { OwnCredentialsCard } from '@/components/me/credentials-card';
import { DevicesCard } from '@/components/me/devices-card';
import { HomeCard } from '@/components/me/home-card';
import { NewAddressCard } from '@/components/me/new-address-card';
import { NoticesCard } from '@/components/me/notices-card';
import { SignOut } from '@/components/me/sign-out';
import { NoticesLink } from '@/components/notices/notices-link';
import type { Screen } from '@/components/shell/cache/kept-screen';
import { LinkRow } from '@/components/ui/link-row';
import { PageHeader } from '@/components/ui/page-header';
import { listDevices } from '@/lib/auth/sessions';
import { findPersonFeed } from '@/lib/calendar/feeds';
import { listCredentials } from '@/lib/credentials/credential';
import { saveHome, signOut, signOutAll, signOutOne } from './actions';
import { confirm, sendCode } from './address/actions';
import { MarkedHospitals } from './hospitals/marked-hospitals';
import { saveChannel, saveQuietHours, sendTest } from './notices/actions';
import { OwnSearches } from './searches/own-searches';

export async function drawMe(): Promise<Screen> {
  const readAt = Date.now();

  return { readAt, content: await drawCards(readAt) };
}

async function drawCards(readAt: number): Promise<ReactNode> {
  const [viewer, access] = await Promise.all([requireViewer(), viewerAccess()]);
  const { db } = locum();

  const [devices, feed, session, credentials, { company, today }] = await Promise.all([
    listDevices(db, viewer.id),
    findPersonFeed(db, viewer.id),
    findCurrentSession(),
    viewer.is_doctor && listCredentials(db, viewer.id),
    pageSetting(),
  ]);

  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
      <PageHeader title={viewer.name} subtitle={viewer.email} />
      {access.size > 0 && <NoticesLink unread={session?.unreadNotices ?? 0} />}

      {viewer.new_email && (
        <NewAddressCard
          address={viewer.new_email}
          hasAnother={viewer.email !== null}
          sendCode={sendCode}
          confirm={confirm}
        />
      )}
      {credentials && (
        <OwnCredentialsCard
          credentials={credentials}
          isLicenseRequired={company.requires_license}
          today={today}
        />
      )}
      {viewer.is_doctor && access.has('shift-shopping') && <OwnSearches doctor={viewer} />}
      {access.has('shift-shopping') && <HomeCard home={viewer.home_name} save={saveHome} />}
      {access.has('shift-shopping') && <MarkedHospitals doctor={viewer} />}
      <NoticesCard
        person={viewer}
        readAt={readAt}
        access={access}
        publicKey={locum().webPush.publicKey}
        saveChannel={saveChannel}
        saveQuietHours={saveQuietHours}
        sendTest={sendTest}
      />
      {access.has('calendar-feed') && (
        <LinkRow href="/schedule/calendar" icon={CalendarSync}>
          Calendar subscription
        </LinkRow>
      )}

      <DevicesCard
        devices={devices}
        currentId={session?.id}
        hasFeed={feed !== undefined}
        signOutOne={signOutOne}
        signOutAll={signOutAll}
      />
      <SignOut personId={viewer.id} signOut={signOut} />
    </div>
  );
}
