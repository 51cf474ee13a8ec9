import type { ReactNode } from 'react';
import { Button, ButtonLink } from './button';

interface Props {
  /** What is listed: "People". */
  label: string;
  page: { number: number; size: number; offset: number; total: number };
  linkTo(number: number): string;
  /** For a short list among other things, where a new page should not scroll to the top. */
  staysInPlace?: boolean;
}

/** Where the reader is in a long list, and the way to the rest. Nothing, if it all fits on one page. */
export function PageLinks({ label, page, linkTo, staysInPlace }: Props): ReactNode {
  const { number, size, offset, total } = page;
  if (total <= size) return null;

  const [first, last, all] = [offset + 1, Math.min(offset + size, total), total].map((count) =>
    count.toLocaleString('en-US'),
  );

  const step = (name: string, to: number, exists: boolean): ReactNode =>
    exists ? (
      <ButtonLink href={linkTo(to)} prefetch={false} scroll={!staysInPlace} variant="secondary" size="small">
        {name}
      </ButtonLink>
    ) : (
      <Button variant="secondary" size="small" disabled>
        {name}
      </Button>
    );

  return (
    <nav aria-label={`Pages of ${label.toLowerCase()}`} className="flex w-full flex-wrap items-center gap-2">
      <p className="mr-auto text-muted text-sm tabular-nums">{`${first} to ${last} of ${all}`}</p>
      {step('Previous', number - 1, number > 1)}
      {step('Next', number + 1, offset + size < total)}
    </nav>
  );
}
