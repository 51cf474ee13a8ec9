import type { Mode } from '@/lib/company/mode';

/** The circumstances of a use case. Who is acting is on its transaction. */
export interface Acting {
  mode: Mode;
  now: Date;
}
