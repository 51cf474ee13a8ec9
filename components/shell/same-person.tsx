'use client';

// The router's prefetched tabs belong to whoever was signed in when they were fetched, and only a reload is sure to end
// them. All the tabs of a browser share one session, so they tell each other whose it is.
import { type ReactNode, useEffect } from 'react';

const CHANNEL = 'locum-person';

/** Whom this page has shown since it was loaded, or since it last showed the sign-in form. */
let shownId: number | undefined;

/** Reloads the page once another tab, or the server, says that this person is no longer the one who is signed in. */
export function SamePerson({ personId }: { personId: number }): ReactNode {
  useEffect(() => {
    shownId ??= personId;
    if (shownId !== personId) location.reload();

    const channel = new BroadcastChannel(CHANNEL);
    channel.postMessage(personId);
    channel.onmessage = ({ data }) => data !== personId && location.reload();

    return () => channel.close();
  }, [personId]);

  return null;
}

/** For the sign-in form. Signing in there sets a cookie, which ends this tab's prefetched pages. */
export function NobodySignedIn(): ReactNode {
  useEffect(() => {
    shownId = undefined;

    const channel = new BroadcastChannel(CHANNEL);
    channel.postMessage(null);
    channel.close();
  }, []);

  return null;
}
