'use client';

import { CloudOff, RefreshCw } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { OfficeLinks } from '@/components/shell/office-links';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { isFromOtherBuild, reloadForUpgrade } from '@/components/ui/forms/upgrade';

export interface FailureProps {
  /** Only a failure on the server has a digest, which is also in the server's log. */
  error: Error & { digest?: string };
  retry(): void;
}

export function Failure({ error, retry }: FailureProps): ReactNode {
  // A plain form has no handling of its own, so its action's failure ends up here.
  const isOutdated = isFromOtherBuild(error);

  useEffect(() => {
    if (isOutdated) void reloadForUpgrade('form');
  }, [isOutdated]);

  if (isOutdated) {
    return (
      <EmptyState icon={RefreshCw} title="Locum was updated" isPage>
        <p>Your form was not sent. Please send it again once the page has reloaded.</p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </EmptyState>
    );
  }

  return (
    <EmptyState icon={CloudOff} title="That did not load" isPage>
      <p>{error.digest ? 'Something went wrong on our side.' : 'The connection may have dropped.'}</p>
      <Button onClick={retry}>Try again</Button>
      {error.digest && (
        <p className="text-xs">
          If it keeps happening, give the office this reference: {error.digest}
          <OfficeLinks className="justify-center text-accent" />
        </p>
      )}
    </EmptyState>
  );
}
