'use client';

import { usePathname, useSelectedLayoutSegments } from 'next/navigation';
import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { lazyModule } from '@/components/shell/lazy-module';
import type { KnownShift } from './known-shift';

interface Outlet {
  /** False if the phone cannot draw it yet, so that the link must lead there in the ordinary way. */
  open(shift: KnownShift): boolean;
  /** The terms on which Take shift was pressed before the server's page came. */
  pressed: { current?: string };
}

const OutletContext = createContext<Outlet>({ open: () => false, pressed: {} });

const useShiftAtOnce = lazyModule(() => import('./shift-at-once'));

interface Props {
  readShiftPage(id: string): Promise<void>;
  children: ReactNode;
}

/**
 * Opens a shift with no wait. A link changes only the address, and for as long as that names a shift whose page the
 * router does not have, the phone's own drawing stands in for the page.
 */
export function ShiftOutlet({ readShiftPage, children }: Props): ReactNode {
  const path = usePathname();
  const routedPath = `/${useSelectedLayoutSegments().join('/')}`;

  const [known] = useState(() => new Map<string, KnownShift>());
  const pressed = useRef<string>(undefined);

  const { loaded } = useShiftAtOnce();
  const shift = path === routedPath ? undefined : known.get(path);

  const outlet = useMemo(() => {
    function open(shift: KnownShift): boolean {
      if (!loaded) return false;

      const href = `/shifts/${shift.briefing.id}`;
      known.set(href, shift);
      pressed.current = undefined;
      history.pushState(null, '', href);

      return true;
    }

    return { open, pressed };
  }, [known, loaded]);

  // The router scrolls to the top as its page arrives, by when the doctor may be reading further down.
  const scrolledTo = useRef<{ path: string; top: number }>(undefined);
  useLayoutEffect(() => {
    if (shift) {
      const note = (): unknown => (scrolledTo.current = { path, top: window.scrollY });

      window.scrollTo(0, 0);
      note();
      window.addEventListener('scroll', note);
      return () => window.removeEventListener('scroll', note);
    }

    if (scrolledTo.current?.path === path) window.scrollTo(0, scrolledTo.current.top);
    scrolledTo.current = undefined;
  }, [shift, path]);

  return (
    <OutletContext value={outlet}>
      {shift && loaded ? (
        <loaded.ShiftAtOnce
          key={path}
          {...shift}
          readShiftPage={readShiftPage}
          onTake={(terms) => (pressed.current = terms)}
        />
      ) : (
        children
      )}
    </OutletContext>
  );
}

export function useOpenShift(): Outlet['open'] {
  return use(OutletContext).open;
}

/** Whether Take shift has been pressed already, on these very terms. It says so once. */
export function useTakePressed(terms: string): boolean {
  const { pressed } = use(OutletContext);
  const [wasPressed] = useState(pressed.current === terms);

  useEffect(() => {
    pressed.current = undefined;
  }, [pressed]);

  return wasPressed;
}
