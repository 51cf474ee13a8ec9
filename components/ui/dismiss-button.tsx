import { X } from 'lucide-react';
import type { ReactNode } from 'react';

/** For the top right corner of a floating notice, whose colour it takes. */
export function DismissButton({ onClick }: { onClick(): void }): ReactNode {
  return (
    <button
      type="button"
      aria-label="Dismiss"
      onClick={onClick}
      className="absolute top-0 right-0 grid size-11 place-items-center"
    >
      <X aria-hidden className="size-4" />
    </button>
  );
}
