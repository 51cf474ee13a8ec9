import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { Exceptions } from '@/components/rollout/exceptions';
import { StageForm } from '@/components/rollout/stage-form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { FEATURES, reachWords } from '@/lib/rollout/features';
import { listRollouts, USE_DAYS } from '@/lib/rollout/overview';
import { capitalised, countOf } from '@/lib/words';
import { saveException, saveStage } from './actions';

export const metadata: Metadata = { title: 'Rollout' };

export default async function RolloutPage(): Promise<ReactNode> {
  await requireAdmin();

  const { db } = locum();
  const rollouts = await listRollouts(db, new Date());

  return (
    <>
      <PageHeader
        title="Rollout"
        subtitle="Each stage includes those before it. A change takes effect at once."
      />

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
              {`${FEATURES[feature].about}. ${feature === 'emails' || feature === 'push' ? 'Sent to' : 'Used by'} ${countOf(users, 'person', 'people')} in the last ${USE_DAYS} days.`}
            </p>

            <StageForm
              key={`${stage} ${percentage}`}
              feature={feature}
              saved={{ stage, percentage }}
              candidates={candidates}
              action={saveStage}
            />
            <Exceptions feature={feature} named={named} action={saveException} />
          </Card>
        ))}
      </div>
    </>
  );
}
