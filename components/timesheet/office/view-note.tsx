import type { ReactNode } from 'react';
import type { View } from '@/lib/time-clock/office/views';

interface Props {
  view?: View;
  hasClosedDays: boolean;
  /** The name of the period that carries corrections. */
  correctedIn: string;
}

/** What the lines of a view are, where its name does not say. */
export function ViewNote(props: Props): ReactNode {
  const note = describeView(props);

  return note && <p className="text-muted text-sm">{note}</p>;
}

function describeView({ view = 'all', hasClosedDays, correctedIn }: Props): string | undefined {
  if (view === 'deductions') {
    return hasClosedDays
      ? 'This lists only what is still to be taken back. What a closed period took back is under “All entries”.'
      : 'A closed period paid these hours, and they are taken back here. If one is wrong, open it and put its time back.';
  }

  return hasClosedDays && view !== 'all'
    ? `These are the entries as they are now. A change on a closed day becomes a correction in ${correctedIn}.`
    : undefined;
}
