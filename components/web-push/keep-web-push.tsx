'use client';

import { type ReactNode, useEffect } from 'react';
import { hasConsented } from './consent';
import type { Subscriber } from './subscribe';

/** A browser may change or drop its subscription at any time, so it is renewed whenever the app is opened. */
export function KeepWebPush({ personId, publicKey }: Subscriber): ReactNode {
  useEffect(() => {
    // With no signal, it is done at the next opening.
    if (hasConsented(personId)) renew({ personId, publicKey }).catch(() => {});
  }, [personId, publicKey]);

  return null;
}

async function renew(subscriber: Subscriber): Promise<void> {
  const { catchUp, isSupported, loadPushManager } = await import('./subscribe');

  if (isSupported()) await catchUp(await loadPushManager(), subscriber);
}
