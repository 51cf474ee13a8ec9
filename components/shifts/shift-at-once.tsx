import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { ActionBar } from '@/components/take/action-bar';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { isFromOtherBuild, reloadForUpgrade } from '@/components/ui/forms/upgrade';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Spinner } from '@/components/ui/spinner';
import { BackToList } from './back-to-list';
import type { KnownShift } from './known-shift';
import { ShiftFacts } from './shift-facts';
import { ShiftColumns, ShiftFrame } from './shift-frame';
import { LostNotice, YoursHeading } from './standing-parts';

const RETRY_MS = 4000;

interface Props extends KnownShift {
  readShiftPage(id: string): Promise<void>;
  onTake(terms: string): void;
}

/** A shift's page as the phone can draw it by itself. It lasts until the server's comes, however long that takes. */
export function ShiftAtOnce({ briefing, standing, readShiftPage, onTake }: Props): ReactNode {
  const isUnreachable = useKeepAsking(() => readShiftPage(String(briefing.id)));
  const [isTaking, setTaking] = useState(false);

  const isOnSchedule = standing?.is === 'theirs' || standing?.is === 'lost';

  function take(terms: string): void {
    setTaking(true);
    onTake(terms);
  }

  return (
    <ShiftFrame>
      <BackToList href={isOnSchedule ? '/schedule' : '/shifts'} />
      <PageHeader title={briefing.hospital} subtitle={briefing.town} />

      <ShiftColumns facts={<ShiftFacts briefing={briefing} />}>
        {standing?.is === 'theirs' && (
          <Card>
            <YoursHeading status={standing.status} />
            {isUnreachable ? (
              <p className="text-muted text-sm">
                This is as it stood when you last had a signal. Giving it back or passing it on needs one.
              </p>
            ) : (
              // The room that its buttons usually take, so that the facts stay put when they come.
              <div className="h-46 animate-pulse rounded-control bg-sunken" />
            )}
          </Card>
        )}

        {standing?.is === 'lost' && (
          <ActionBar>
            <LostNotice />
          </ActionBar>
        )}

        {standing?.is === 'open' && (
          <ActionBar>
            {isUnreachable && (
              <Notice tone="neutral">Taking a shift needs a signal. Locum keeps trying.</Notice>
            )}
            <Button size="large" aria-busy={isTaking} onClick={() => take(standing.terms)}>
              {isTaking && <Spinner />}
              Take shift
            </Button>
          </ActionBar>
        )}
      </ShiftColumns>
    </ShiftFrame>
  );
}

/** An answer takes this screen away, so whatever else comes of asking is a failure. Returns whether there has been one. */
function useKeepAsking(askServer: () => Promise<void>): boolean {
  const ask = useEffectEvent(askServer);
  const [hasFailed, setFailed] = useState(false);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isShown = true;

    async function askOnce(): Promise<void> {
      // Next rejects with the redirect that brings the page, too.
      const error = await ask().catch((error) => error);
      if (!isShown) return;

      if (isFromOtherBuild(error)) void reloadForUpgrade('poll');
      if (error instanceof TypeError) setFailed(true);

      timer = setTimeout(() => {
        setFailed(true);
        void askOnce();
      }, RETRY_MS);
    }

    void askOnce();

    return () => {
      isShown = false;
      clearTimeout(timer);
    };
  }, []);

  return hasFailed;
}
