import { CalendarPlus } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { writeAs } from '@/app/_server/viewer';
import { FetchStatus } from '@/components/calendar/fetch-status';
import { ScheduleHeader } from '@/components/schedule/schedule-header';
import { NotYet } from '@/components/shell/not-yet';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { CopyField } from '@/components/ui/copy-field';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { subscribeLinks } from '@/lib/calendar/calendar-apps';
import { findEdition } from '@/lib/calendar/edition';
import { buildFeedUrl, findPersonFeed, issueFeed } from '@/lib/calendar/feeds';
import { resetAddress } from './actions';

export const metadata: Metadata = { title: 'Calendar' };

export default async function CalendarPage(): Promise<ReactNode> {
  const doctor = await viewerWith('calendar-feed');
  if (!doctor) return <NotYet mode={await locum().mode()} />;

  const { db, settings } = locum();

  const feed =
    (await findPersonFeed(db, doctor.id)) ?? (await writeAs(doctor, (tx) => issueFeed(tx, doctor.id)));
  const edition = await findEdition(db, feed.token, settings.appUrl, new Date());
  const address = buildFeedUrl(feed, settings.appUrl);

  return (
    <>
      <AutoRefresh seconds={20} />
      <ScheduleHeader current="/schedule/calendar" access={await viewerAccess()} />

      <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
        <FetchStatus feed={feed} etag={edition?.etag} />

        <Card title="Put your shifts in your calendar">
          <div className="grid gap-2 sm:grid-cols-3">
            {Object.entries(subscribeLinks(address, `${edition?.company} shifts`)).map(([app, link]) => (
              <ButtonAnchor key={app} href={link} variant="secondary">
                <CalendarPlus aria-hidden />
                {app}
              </ButtonAnchor>
            ))}
          </div>
          <p className="text-muted text-sm">
            A calendar fetches changes when it likes. Google can take up to a day, and ignores the alarm.
          </p>
        </Card>

        <Card title="Your address">
          <CopyField text={address} />
          <p className="text-muted text-sm">For any other calendar. Anyone who has it can see your shifts.</p>
          <SheetForm
            label="Reset address"
            className="self-start"
            title="Reset your address?"
            submit="Reset it"
            isDangerous
            action={resetAddress}
          >
            <p>The old one stops working at once, and you will have to subscribe again with the new one.</p>
          </SheetForm>
        </Card>
      </div>
    </>
  );
}
