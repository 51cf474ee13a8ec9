'use client';

import { Eye, EyeOff, Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormStatus } from 'react-dom';
import { Button } from '@/components/ui/button';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import type { Mark } from '@/lib/hospitals/marks';

const MEANINGS: Record<Mark, string> = {
  none: 'Star it to find its shifts faster, or hide it from your list. The hospital is not told.',
  starred: 'Starred. You can filter open shifts by your stars.',
  hidden:
    'Hidden from your open shifts and alerts. Your own shifts here still show, and the office may still ask you to cover.',
};

interface Props {
  hospitalId: number;
  saved: Mark;
  save: FormAction;
}

export function MarkButtons({ hospitalId, saved, save }: Props): ReactNode {
  return (
    <ActionForm action={save} values={{ hospital: hospitalId }} className="flex flex-col gap-2">
      <Choices saved={saved} />
    </ActionForm>
  );
}

function Choices({ saved }: Pick<Props, 'saved'>): ReactNode {
  // The tap shows at once, and goes again if it could not be saved.
  const mark = (useFormStatus().data?.get('mark') as Mark | undefined) ?? saved;
  const isStarred = mark === 'starred';
  const isHidden = mark === 'hidden';

  return (
    <>
      <div className="flex flex-wrap gap-2 *:grow">
        <Button type="submit" name="mark" value={isStarred ? 'none' : 'starred'} variant="secondary">
          <Star aria-hidden className={isStarred ? 'fill-current text-accent' : undefined} />
          {isStarred ? 'Remove star' : 'Star hospital'}
        </Button>
        <Button type="submit" name="mark" value={isHidden ? 'none' : 'hidden'} variant="secondary">
          {isHidden ? <Eye aria-hidden /> : <EyeOff aria-hidden />}
          {isHidden ? 'Show again' : 'Hide hospital'}
        </Button>
      </div>
      <p aria-live="polite" className="px-1 text-muted text-xs">
        {MEANINGS[mark]}
      </p>
    </>
  );
}
