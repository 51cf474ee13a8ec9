import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { useOnline } from '@/components/ui/use-online';
import { FocusedNotice } from './focused-notice';
import type { ImportState } from './use-import';

interface Props {
  trouble: NonNullable<ImportState['trouble']>;
  onRetry(): void;
}

/** Any other refusal is about the file, and sending that again would change nothing. */
const PASSING = ['lost', 'failed', 'turned_away'];

const MAY_BE_SAVED =
  'The connection was lost, so the import may have been saved. Looking again is safe: what was saved shows as unchanged, and is never added twice.';

export function TroubleNotice({ trouble, onRetry }: Props): ReactNode {
  const { refused, message, wasApplying } = trouble;
  const isOnline = useOnline();

  const isUnknown = wasApplying && refused === 'lost';
  const isOffline = refused === 'lost' && !isOnline;

  return (
    <FocusedNotice tone={isUnknown ? 'warning' : 'danger'}>
      <p className="wrap-anywhere">
        {isUnknown ? MAY_BE_SAVED : isOffline ? 'The file cannot be checked while you are offline.' : message}
      </p>
      {(wasApplying || PASSING.includes(refused)) && (
        <Button variant="secondary" size="small" className="mt-2" onClick={onRetry}>
          {wasApplying ? 'Look again' : 'Try again'}
        </Button>
      )}
    </FocusedNotice>
  );
}
