import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  title: string;
  /** It is all that the page shows, so its title is the page's. */
  isPage?: boolean;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, isPage, children }: Props): ReactNode {
  const Heading = isPage ? 'h1' : 'h2';

  return (
    <div className="mx-auto flex w-full max-w-sm flex-col items-center gap-3 px-4 py-12 text-center text-muted">
      <span className="grid size-14 place-items-center rounded-full bg-accent-soft text-accent">
        <Icon aria-hidden className="size-6" />
      </span>
      <Heading className="max-w-full font-semibold text-ink text-lg">{title}</Heading>
      {children}
    </div>
  );
}
