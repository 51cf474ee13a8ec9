import type { ReactNode } from 'react';

/** "Copy week". A phone shows only the verb, so that the buttons fit beside the title. */
export function WeekLabel({ verb }: { verb: string }): ReactNode {
  return (
    <span>
      {verb} <span className="max-sm:sr-only">week</span>
    </span>
  );
}
