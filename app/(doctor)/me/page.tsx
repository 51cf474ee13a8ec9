import { CalendarSync } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { viewerAccess } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { HomeCard } from '@/components/me/home-card';
import { MailCard } from '@/components/me/mail-card';
import { SignOut } from '@/components/me/sign-out';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { listTowns } from '@/lib/hospitals/towns';
import { saveHome, saveMail, signOut } from './actions';

export const metadata: Metadata = { title: 'Me' };

export default async function MePage(): Promise<ReactNode> {
  const [viewer, access] = await Promise.all([requireViewer(), viewerAccess()]);
  const towns = access.has('shift-shopping') && (await listTowns(locum().db)).map((town) => town.name);

  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
      <PageHeader title={viewer.name} subtitle={viewer.email} />

      {towns && <HomeCard home={viewer.home_name} towns={towns} save={saveHome} />}
      {access.has('emails') && <MailCard muted={viewer.muted_mail} save={saveMail} />}
      {access.has('calendar-feed') && (
        <ButtonLink href="/schedule/calendar" variant="secondary" size="large">
          <CalendarSync aria-hidden />
          Calendar subscription
        </ButtonLink>
      )}

      <SignOut personId={viewer.id} signOut={signOut} />
    </div>
  );
}
