'use client';

import { useEffect } from 'react';
import { watchSheetEntries } from '@/components/ui/sheet-history';

/** In the root layout, whose effects run before the router's own. */
export function BackClosesSheets(): null {
  useEffect(watchSheetEntries, []);

  return null;
}
