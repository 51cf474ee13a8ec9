'use client';

import { LocateFixed } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Input } from '@/components/ui/field';
import { ActionForm, type FormAction, type Reply } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { locate, NO_FIX_WORDS } from '@/components/ui/locate';

interface Props {
  home: string | null;
  save: FormAction;
}

export function HomeCard({ home, save }: Props): ReactNode {
  async function submit(form: FormData): Promise<Reply> {
    if (form.get('from') === 'town') return save(form);

    const fix = await locate(15_000);
    if (typeof fix === 'string') return { problem: `${NO_FIX_WORDS[fix]} Type a ZIP code or town instead.` };

    form.set('latitude', String(fix.latitude));
    form.set('longitude', String(fix.longitude));
    return save(form);
  }

  return (
    <Card title="Home">
      <ActionForm action={submit}>
        <Input
          key={home}
          label="ZIP code or town"
          name="town"
          defaultValue={home ?? ''}
          placeholder="27511, or Cary, NC"
          autoComplete="postal-code"
          maxLength={100}
          hint="For the distance to each shift. It is kept to about half a mile. Save it empty to forget it."
        />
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
