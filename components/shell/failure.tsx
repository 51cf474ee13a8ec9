import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';

export interface FailureProps {
  /** Only a failure on the server has a digest, which is also in the server's log. */
  error: Error & { digest?: string };
  retry(): void;
}

export function Failure({ error, retry }: FailureProps): ReactNode {
  return (
    <EmptyState icon={CloudOff} title="That did not load" isPage>
      <p>{error.digest ? 'Something went wrong on our side.' : 'The connection may have dropped.'}</p>
      <Button onClick={retry}>Try again</Button>
      {error.digest && (
        <p className="text-xs">If it keeps happening, give the office this reference: {error.digest}</p>
      )}
    </EmptyState>
  );
}
