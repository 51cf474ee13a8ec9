import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';

export function Spinner(): ReactNode {
  return <LoaderCircle aria-hidden className="size-5 shrink-0 animate-spin" />;
}
