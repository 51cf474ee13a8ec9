import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { PageLinks } from '@/components/ui/page-links';
import { AllRowsChoice } from '@/components/ui/row-choice';
import type { Decider, InboxRow } from '@/lib/doctor-requests/views/inbox';
import type { Page } from '@/lib/paging';
import { BULK_FORM } from './bulk-decision';
import { RequestList } from './request-list';

interface Props {
  waitsFor: Decider;
  rows: InboxRow[];
  page: Page;
  now: Date;
  /** It has the screen to itself, and is paged. Otherwise it shows its first rows. */
  isAlone: boolean;
  /** To a page of it alone. */
  linkTo(page?: number): string;
  children?: ReactNode;
}

const HEADINGS: Record<Decider, { title: string; about: string }> = {
  office: { title: 'To decide', about: 'The soonest first.' },
  colleague: { title: 'Waiting for a colleague', about: 'Nothing is needed from you until one says yes.' },
  elsewhere: {
    title: 'In When I Work',
    about: 'Locum cannot answer these. They leave this list once they are decided there.',
  },
};

export function InboxSection({ waitsFor, rows, page, now, isAlone, linkTo, children }: Props): ReactNode {
  if (rows.length === 0) return null;

  const { title, about } = HEADINGS[waitsFor];
  const hasTicks = waitsFor === 'office';

  return (
    <section className="group/section mt-2 flex flex-col gap-3">
      <div className="flex items-center gap-2">
        {hasTicks && (
          <div className="pl-[calc(0.75rem+1px)] pointer-coarse:pl-px">
            <AllRowsChoice
              key={rows.map(({ request, stamp }) => request.id + stamp).join()}
              form={BULK_FORM}
            />
          </div>
        )}
        <div className="flex min-w-0 flex-wrap items-baseline gap-x-3">
          <h2 className="font-semibold">{`${title} (${page.total})`}</h2>
          <p className="text-muted text-sm">{about}</p>
        </div>
      </div>

      <RequestList label={title} rows={rows} now={now} hasTicks={hasTicks} />

      {isAlone && <PageLinks label="Requests" page={page} linkTo={linkTo} />}
      {!isAlone && page.total > page.size && (
        <ButtonLink href={linkTo()} prefetch={false} variant="secondary">
          {`See all ${page.total}`}
        </ButtonLink>
      )}
      {children}
    </section>
  );
}
