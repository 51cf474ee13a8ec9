'use client';

import { LocateFixed } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionForm, type FormAction, type Reply } from '@/components/ui/action-form';
import { Card } from '@/components/ui/card';
import { Select } from '@/components/ui/field';
import { locate, NO_FIX_WORDS } from '@/components/ui/locate';
import { SubmitButton } from '@/components/ui/submit-button';

interface Props {
  home: string | null;
  towns: string[];
  save: FormAction;
}

export function HomeCard({ home, towns, save }: Props): ReactNode {
  async function submit(form: FormData): Promise<Reply> {
    if (form.get('from') === 'town') return form.get('town') === home ? { done: 'Saved.' } : save(form);

    const fix = await locate(15_000);
    if (typeof fix === 'string') return { problem: `${NO_FIX_WORDS[fix]} Choose a town instead.` };

    form.set('latitude', String(fix.latitude));
    form.set('longitude', String(fix.longitude));
    return save(form);
  }

  return (
    <Card title="Home">
      <ActionForm action={submit}>
        <Select
          key={home}
          label="Town"
          name="town"
          defaultValue={home ?? ''}
          hint="For the distance to each shift. It is kept to about half a mile."
        >
          <option value="">Not set</option>
          {home && !towns.includes(home) && <option>{home}</option>}
          {towns.map((town) => (
            <option key={town}>{town}</option>
          ))}
        </Select>
        <div className="flex flex-wrap gap-2">
          <SubmitButton name="from" value="town">
            Save
          </SubmitButton>
          <SubmitButton name="from" value="here" variant="secondary">
            <LocateFixed aria-hidden />
            Use where I am now
          </SubmitButton>
        </div>
      </ActionForm>
    </Card>
  );
}
