'use client';

import { usePathname, useSelectedLayoutSegments } from 'next/navigation';
import { createContext, type ReactNode, use, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { lazyModule } from '@/components/shell/lazy-module';
import type { KnownShift } from './known-shift';

interface Outlet {
  open(shift: KnownShift): void;
  /** False until the code that draws a shift has come. */
  canDraw: { current: boolean };
  /** The terms on which Take shift was pressed before the server's page came. */
  pressed: { current?: string };
}

const OutletContext = createContext<Outlet>({ open() {}, canDraw: { current: false }, pressed: {} });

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

  const canDraw = useRef(false);
  useEffect(() => {
    canDraw.current = loaded !== undefined;
  }, [loaded]);

  // It never changes. A change before the page below has hydrated would make React throw the server's HTML away.
  const [outlet] = useState(() => {
    function open(shift: KnownShift): void {
      const href = `/shifts/${shift.briefing.id}`;
      known.set(href, shift);
      pressed.current = undefined;
      if (location.pathname !== href) history.pushState(null, '', href);
    }

    return { open, canDraw, pressed };
  });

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

export function useShiftOutlet(): Omit<Outlet, 'pressed'> {
  return use(OutletContext);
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
