import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from './button';

interface Props {
  /** What one step is: "week". */
  step: string;
  earlier: string;
  later: string;
  children: ReactNode;
}

export function Pager({ step, earlier, later, children }: Props): ReactNode {
  return (
    <div className="flex items-center justify-between gap-3">
      <ButtonLink
        href={earlier}
        prefetch={false}
        variant="secondary"
        size="small"
        aria-label={`Previous ${step}`}
      >
        <ChevronLeft aria-hidden />
      </ButtonLink>
      <h2 className="text-center font-semibold">{children}</h2>
      <ButtonLink href={later} prefetch={false} variant="secondary" size="small" aria-label={`Next ${step}`}>
        <ChevronRight aria-hidden />
      </ButtonLink>
    </div>
  );
}
