import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';

interface Props {
  isDrafts: boolean;
  total: number;
  /** How many of them a page shows. */
  shown: number;
}

/** On the shift desk, while it shows only the shifts of one import. */
export function ImportedShiftsNotice(props: Props): ReactNode {
  return (
    <Notice tone="neutral">
      {describe(props)} <TextLink href="/admin/shifts">Show all shifts</TextLink>
    </Notice>
  );
}

function describe({ isDrafts, total, shown }: Props): string {
  if (!isDrafts) return 'These are the shifts of one import.';
  if (total === 0) return 'None of this import is still a draft.';

  const lead = 'These are the drafts of one import. Tick them, and press Publish.';

  return total > shown ? `${lead} The grid can also publish a whole week at once.` : lead;
}
