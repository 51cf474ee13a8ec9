'use client';

import { useEffect } from 'react';
import { watchSheetEntries } from '@/components/ui/sheets/sheet-history';

/** In the root layout, whose effects run before the router's own. */
export function BackClosesSheets(): null {
  useEffect(watchSheetEntries, []);

  return null;
}
