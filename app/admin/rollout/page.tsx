import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type ListPageProps, queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { Exceptions } from '@/components/rollout/exceptions';
import { OpenAllForm } from '@/components/rollout/open-all-form';
import { StageForm } from '@/components/rollout/stage-form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { takePage } from '@/lib/paging';
import { parseId } from '@/lib/requests/ids';
import { countAudience } from '@/lib/rollout/audience';
import { FEATURES, reachWords } from '@/lib/rollout/features';
import { listRollouts, USE_DAYS } from '@/lib/rollout/overview';
import { capitalised, countOf } from '@/lib/words';
import { openAll, saveException, saveStage } from './actions';

export const metadata: Metadata = { title: 'Rollout' };

const NAMED_PAGE_SIZE = 8;

export default async function RolloutPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db } = locum();
  const [rollouts, query] = await Promise.all([listRollouts(db, new Date()), queryFrom(searchParams)]);

  return (
    <>
      <PageHeader
        title="Rollout"
        subtitle="Each stage includes those before it. A change takes effect at once."
      >
        <OpenAllForm rollouts={rollouts} action={openAll} />
      </PageHeader>

      <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-2">
        {rollouts.map(({ feature, stage, percentage, candidates, named, users }) => (
          <Card
            key={feature}
            title={FEATURES[feature].name}
            aside={
              <Badge tone={stage === 'everyone' ? 'good' : 'info'}>
                {capitalised(reachWords({ stage, percentage }))}
              </Badge>
            }
          >
            <p className="-mt-2 text-muted text-sm">
              {FEATURES[feature].about}.<br />
              {`${feature === 'emails' || feature === 'push' ? 'Sent to' : 'Used by'} ${countOf(users, 'person', 'people')} in the last ${USE_DAYS} days.`}
            </p>

            <StageForm
              key={`${stage} ${percentage}`}
              feature={feature}
              saved={{ stage, percentage }}
              audience={countAudience(candidates)}
              people={candidates.length}
              action={saveStage}
            />
            <Exceptions
              feature={feature}
              named={takePage(named, parseId(query.get(feature)), NAMED_PAGE_SIZE)}
              action={saveException}
            />
          </Card>
        ))}
      </div>
    </>
  );
}
