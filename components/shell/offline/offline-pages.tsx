'use client';

import { type ReactNode, useEffect } from 'react';
import { forgetClock } from '@/components/clock/punches/phone-store';

/** After the page itself has had the network. */
const PAUSE_MS = 1000;

/** Has the service worker keep fresh copies of the schedule and the clock, each time `readAt` says that there is news. */
export function KeepPages({ readAt }: { readAt: number }): ReactNode {
  useEffect(() => {
    // A kept copy would hide an edit.
    if (process.env.NODE_ENV === 'development') return;

    const timer = setTimeout(async () => {
      stopWaiting();

      const registration = await navigator.serviceWorker?.register('/sw.js').catch(() => undefined);
      if (registration)
        (await navigator.serviceWorker.ready).active?.postMessage({ keep: readAt, files: listLoadedFiles() });
    }, PAUSE_MS);

    // A phone stops the timers of a page that is put away, so the pause might never end.
    function keepIfHidden(): void {
      if (document.hidden)
        navigator.serviceWorker?.controller?.postMessage({ keep: readAt, files: listLoadedFiles() });
    }

    function stopWaiting(): void {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', keepIfHidden);
    }

    document.addEventListener('visibilitychange', keepIfHidden);

    return stopWaiting;
  }, [readAt]);

  return null;
}

/** No page names the code that is loaded on demand, and the worker has not seen what came before it started. */
function listLoadedFiles(): string[] {
  return [...document.scripts].flatMap(({ src }) => (src ? new URL(src).pathname : []));
}

/** Whoever sees the sign-in page is signed out, so the phone must stop showing the last person's pages. */
export function ForgetPages(): ReactNode {
  useEffect(() => {
    forgetClock();
    void navigator.serviceWorker
      ?.getRegistration()
      .then((worker) => worker?.active?.postMessage({ forget: true }));
  }, []);

  return null;
}
