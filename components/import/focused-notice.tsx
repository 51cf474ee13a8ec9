import type { ComponentProps, ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { useFocusOnMount } from './use-focus-on-mount';

/** It answers a button that may be many rows further down. */
export function FocusedNotice(props: ComponentProps<typeof Notice>): ReactNode {
  return (
    <div ref={useFocusOnMount<HTMLDivElement>()} tabIndex={-1} className="outline-none">
      <Notice {...props} />
    </div>
  );
}
