import { useEffect, useState } from 'react';
import { hasConsented } from './consent';
import {
  catchUp,
  isSupported,
  loadPushManager,
  Refused,
  type Subscriber,
  turnOff,
  turnOn,
} from './subscribe';

export type DeviceState = 'checking' | 'on' | 'off' | 'blocked' | 'not installed' | 'unsupported';

interface Device {
  state: DeviceState;
  isBusy: boolean;
  problem?: string;
  toggle(): void;
}

/** How web push stands in this browser, and its switch. */
export function useDevice({ personId, publicKey }: Subscriber): Device {
  const [{ state, manager }, setFound] = useState<Found>({ state: 'checking' });
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();

  useEffect(() => {
    void inspect({ personId, publicKey }).then(setFound);
  }, [personId, publicKey]);

  // They come back from allowing it in the phone's settings.
  useEffect(() => {
    if (state !== 'blocked') return;

    const lookAgain = (): unknown => document.hidden || inspect({ personId, publicKey }).then(setFound);

    document.addEventListener('visibilitychange', lookAgain);
    return () => document.removeEventListener('visibilitychange', lookAgain);
  }, [state, personId, publicKey]);

  async function toggle(): Promise<void> {
    if (!manager) return;

    setBusy(true);
    setProblem(undefined);

    try {
      await (state === 'on' ? turnOff(manager) : turnOn(manager, { personId, publicKey }));
      setFound({ manager, state: state === 'on' ? 'off' : 'on' });
    } catch (error) {
      if (Notification.permission === 'denied') setFound({ manager, state: 'blocked' });
      else setProblem(explain(error));
    }

    setBusy(false);
  }

  return { state, isBusy, problem, toggle };
}

interface Found {
  state: DeviceState;
  manager?: PushManager;
}

async function inspect(subscriber: Subscriber): Promise<Found> {
  // Only Safari on an iPhone or an iPad says that it is not standalone.
  const isInTab = 'standalone' in navigator && !navigator.standalone && navigator.maxTouchPoints > 0;
  if (!isSupported()) return { state: isInTab ? 'not installed' : 'unsupported' };

  const manager = await loadPushManager().catch(() => undefined);
  if (!manager) return { state: 'unsupported' };

  // With no signal, it is as they left it.
  const isOn = await catchUp(manager, subscriber).catch(
    () => !navigator.onLine && hasConsented(subscriber.personId),
  );
  if (Notification.permission === 'denied') return { manager, state: 'blocked' };

  return { manager, state: isOn ? 'on' : 'off' };
}

function explain(error: unknown): string {
  if (error instanceof Refused) return error.message;
  if (Notification.permission !== 'granted') return 'Try again, and choose Allow when your browser asks.';

  return 'That did not go through. Check your connection and try again.';
}
