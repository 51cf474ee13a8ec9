import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';

/** For `describe.each(QUIRK_SETS)('When I Work %s', ...)`. */
export const QUIRK_SETS = [
  ['as documented', DEFAULT_QUIRKS],
  ['with every unknown the other way', CONTRARY_QUIRKS],
] as const;
