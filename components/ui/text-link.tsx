import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

/** Not fetched ahead, since a table may hold a hundred of them. */
export function TextLink({ className, ...props }: ComponentProps<typeof Link>): ReactNode {
  return (
    <Link
      prefetch={false}
      className={classes(
        'font-medium text-accent underline decoration-accent/30 underline-offset-2 hover:decoration-accent',
        className,
      )}
      {...props}
    />
  );
}
