'use client';

import type { ReactNode } from 'react';
import { useState } from 'react';
import { Chip } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { ActionForm } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { Audience } from '@/lib/rollout/audience';
import type { Feature, Reach } from '@/lib/rollout/features';
import { FEATURES, reachWords, STAGES } from '@/lib/rollout/features';
import { capitalised } from '@/lib/words';

interface Props {
  feature: Feature;
  saved: Reach;
  audience: Audience;
  /** How many people there are to reach. */
  people: number;
  action: FormAction;
}

/** Says whom a stage would reach before it is saved, by the same rule that the server enforces. */
export function StageForm({ feature, saved, audience, people, action }: Props): ReactNode {
  const [reach, setReach] = useState(saved.stage === 'percentage' ? saved : { ...saved, percentage: 10 });

  // Each reach includes the smaller ones, so nobody gains by a change while somebody else loses.
  const had = audience[reachWords(saved)] ?? 0;
  const has = audience[reachWords(reach)] ?? had;
  const [gain, lose] = [Math.max(0, has - had), Math.max(0, had - has)];

  const isChanged = reachWords(reach) !== reachWords(saved);
  const total = `${has.toLocaleString('en-US')} of ${people.toLocaleString('en-US')}`;

  return (
    <ActionForm action={action} values={{ feature }} className="flex flex-col gap-3">
      <fieldset className="grid grid-cols-[repeat(auto-fit,minmax(max(4.5rem,30%),1fr))] gap-1 sm:grid-cols-[repeat(6,auto)]">
        <legend className="sr-only">{`Stage of ${FEATURES[feature].name}`}</legend>
        {STAGES.map((stage) => (
          <Chip
            key={stage}
            type="radio"
            name="stage"
            value={stage}
            label={stage === 'percentage' ? 'Percent' : capitalised(stage)}
            defaultChecked={stage === saved.stage}
            onChange={() => setReach({ ...reach, stage })}
          />
        ))}
      </fieldset>

      {reach.stage === 'percentage' && (
        <Input
          label="Percentage of doctors"
          type="number"
          name="percentage"
          min={0}
          max={100}
          required
          defaultValue={reach.percentage}
          onChange={({ target }) => setReach({ ...reach, percentage: Number(target.value) })}
        />
      )}

      <div className="flex min-h-8 items-center justify-between gap-3 text-sm">
        <p role="status">
          {isChanged
            ? `${gain.toLocaleString('en-US')} would gain it and ${lose.toLocaleString('en-US')} would lose it, making ${total}.`
            : `${total} people have it.`}
        </p>
        {isChanged && <SubmitButton size="small">Save</SubmitButton>}
      </div>
    </ActionForm>
  );
}
