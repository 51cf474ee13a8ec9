'use client';

import { type ReactNode, useEffect } from 'react';

/** For the sign-in page: the last person's notifications go, and so does what their push service still holds. */
export function ForgetWebPush(): ReactNode {
  useEffect(() => {
    // Safari in a tab has a service worker with neither notifications nor a push manager.
    forget().catch(() => {});
  }, []);

  return null;
}

async function forget(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration) return;

  for (const notification of await registration.getNotifications()) notification.close();
  await (await registration.pushManager.getSubscription())?.unsubscribe();
}
