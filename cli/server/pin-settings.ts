import type { Environment } from '@/lib/settings/settings';
import { SETTING_NAMES } from '@/lib/settings/variables';

/**
 * What to add to Next's environment so that it keeps these settings and finds no others. Left alone, it reads `.env`
 * and its kin by rules of its own, and expands a `$` even in a variable that is already set.
 */
export function pinSettings(settings: Environment): Record<string, string> {
  return {
    // Next's own mark that it has read the files.
    __NEXT_PROCESSED_ENV: 'true',
    // The development server reads them again in spite of that, but fills only what is unset.
    ...Object.fromEntries(SETTING_NAMES.map((name) => [name, settings[name] ?? ''])),
  };
}
