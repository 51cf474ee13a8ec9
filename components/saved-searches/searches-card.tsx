import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { DescribedSearch } from '@/lib/saved-searches/describe';
import { MOST_SEARCHES } from '@/lib/saved-searches/search';

export function SearchesCard({
  searches,
  remove,
}: {
  searches: DescribedSearch[];
  remove: FormAction;
}): ReactNode {
  return (
    <Card title="Saved searches">
      <p className="text-muted text-sm">
        {searches.length > 0
          ? `You hear when a new shift fits one. You can save up to ${MOST_SEARCHES}.`
          : 'Press “Save search” under Shifts, and you will hear when a new shift fits it.'}
      </p>

      {searches.length > 0 && (
        <ul className="divide-y divide-line">
          {searches.map(({ id, words, path, trouble }) => (
            <li key={id} className="flex flex-wrap items-center justify-end gap-x-3 py-1">
              <Link
                href={path}
                prefetch={false}
                className="wrap-anywhere flex min-h-11 flex-1 basis-36 flex-col justify-center text-sm"
              >
                <span className="font-medium text-accent">{words}</span>
                {trouble && <span className="text-muted text-xs">{trouble}</span>}
              </Link>

              <ActionButton variant="quiet" size="normal" action={remove} values={{ search: id }}>
                Remove<span className="sr-only">{` ${words}`}</span>
              </ActionButton>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
