import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';

interface Props {
  warnings?: string[];
  children: ReactNode;
}

/**
 * A shift's main action: under the thumb on a phone, and beside the facts on a wide screen. On a phone it leaves room to
 * read: several warnings scroll with the page, and a notice that is too tall scrolls by itself. With large text a
 * single warning shows only its start, which is its point. The confirmation has the whole.
 */
export function ActionBar({ warnings = [], children }: Props): ReactNode {
  const areSeveral = warnings.length > 1;
  const notices = warnings.map((warning) => (
    <Notice key={warning} tone="warning">
      {warning}
    </Notice>
  ));

  return (
    <>
      {areSeveral && <div className="order-last flex flex-col gap-3">{notices}</div>}

      <div className="@container sticky bottom-tab-bar order-last -mx-4 mt-auto -mb-5 flex flex-col gap-3 border-line border-t bg-surface p-4 max-md:max-h-[40dvh] max-md:[&>[role]]:overflow-y-auto md:static md:m-0 md:rounded-card md:border md:p-5">
        {areSeveral ? (
          <p className="font-medium text-sm text-warning md:hidden">{`${warnings.length} warnings, at the end of the page`}</p>
        ) : (
          notices.length > 0 && (
            <div className="overflow-y-auto @max-[14rem]:[&>[role]>div]:line-clamp-2">{notices}</div>
          )
        )}
        {children}
      </div>
    </>
  );
}
