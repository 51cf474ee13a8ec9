import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

const VARIANTS = {
  primary: 'bg-accent text-on-accent hover:brightness-110',
  secondary: 'border border-line bg-surface text-ink hover:bg-sunken',
  quiet: 'text-accent hover:bg-accent-soft',
  danger: 'bg-danger-soft text-danger hover:brightness-95',
};

const SIZES = {
  /** For the office's dense screens. On a touch screen it is still a full target. */
  small: 'min-h-8 px-3 text-sm pointer-coarse:min-h-11',
  normal: 'min-h-11 px-4 text-sm',
  large: 'min-h-13 w-full px-5 text-base',
};

export interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

export function buttonClasses({ variant = 'primary', size = 'normal', className }: Look): string {
  return classes(
    'inline-flex max-w-full shrink-0 items-center justify-center gap-2 rounded-control py-1 text-center font-semibold transition',
    'active:scale-[0.98] disabled:opacity-60 [&>svg]:size-[1.15em] [&>svg]:shrink-0',
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

export function Button({ variant, size, className, ...props }: Look & ComponentProps<'button'>): ReactNode {
  return <button type="button" className={buttonClasses({ variant, size, className })} {...props} />;
}

export function ButtonLink({
  variant,
  size,
  className,
  ...props
}: Look & ComponentProps<typeof Link>): ReactNode {
  return <Link className={buttonClasses({ variant, size, className })} {...props} />;
}

/** For an address that is not one of the app's pages: another site, another app or a download. */
export function ButtonAnchor({ variant, size, className, ...props }: Look & ComponentProps<'a'>): ReactNode {
  return <a rel="noreferrer" className={buttonClasses({ variant, size, className })} {...props} />;
}
