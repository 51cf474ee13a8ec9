'use server';

import type { Screen } from '@/components/shell/cache/kept-screen';
import { drawMe } from '../cards';

/** The viewer's own page, as it is now. */
export async function readMe(): Promise<Screen> {
  return drawMe();
}
