import type { ScanKind } from '@/db/types';

export const SCAN_KINDS: ScanKind[] = ['shifts', 'open', 'entities'];

export const SCAN_WORDS: Record<ScanKind, { name: string; about: string }> = {
  shifts: { name: 'Full shift scan', about: 'Every shift, and the people and places that they name' },
  open: { name: 'Open-shift scan', about: 'The open shifts of the next 90 days, and who took the rest' },
  entities: {
    name: 'Entity scan',
    about: 'Everything else, with recent and changed times. All times once a day',
  },
};
