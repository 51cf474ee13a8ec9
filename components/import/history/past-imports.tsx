import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { TextLink } from '@/components/ui/text-link';
import type { PastImport } from '@/lib/imports/history';
import type { Day } from '@/lib/time/days';
import { stampWords } from '@/lib/time/words';
import { describeSaved } from '../count-words';
import { importedShiftsPath } from '../import-link';
import { KIND_LOOKS } from '../kinds';
import { UndoForm } from './undo-form';

interface Setting {
  zone: string;
  today: Day;
  isOffice: boolean;
  /** Missing while shifts are read-only. */
  undo?: FormAction;
}

interface Props extends Setting {
  imports: PastImport[];
  /** The addresses of the other pages, if there are any. */
  latest?: string;
  earlier?: string;
}

const PAGE_LINK = { prefetch: false, scroll: false, variant: 'secondary', size: 'small' } as const;

export function PastImports({ imports, latest, earlier, ...setting }: Props): ReactNode {
  return (
    <Card title="Past imports">
      <ul className="-my-2 divide-y divide-line">
        {imports.map((past) => (
          <li key={past.id} className="py-3">
            <PastImportItem past={past} {...setting} />
          </li>
        ))}
      </ul>

      {(latest || earlier) && (
        <div className="flex flex-wrap gap-2">
          {latest && (
            <ButtonLink href={latest} {...PAGE_LINK}>
              Latest imports
            </ButtonLink>
          )}
          {earlier && (
            <ButtonLink href={earlier} {...PAGE_LINK}>
              Earlier imports
            </ButtonLink>
          )}
        </div>
      )}
    </Card>
  );
}

function PastImportItem({ past, zone, today, isOffice, undo }: Setting & { past: PastImport }): ReactNode {
  const { id, kind, file_name: name, undone_at: undoneAt } = past;
  const { label, icon: Icon } = KIND_LOOKS[kind];

  const counts = describeSaved({
    new: past.new_rows,
    changed: past.changed_rows,
    unchanged: past.unchanged_rows,
    wrong: past.wrong_rows,
  });
  const when = stampWords(past.created_at, zone, Number(today.slice(0, 4)));
  const hasShifts = kind === 'shifts' && !undoneAt;

  const line = (
    <div className="flex flex-wrap items-center gap-3 text-sm">
      <span className="grid size-9 shrink-0 place-items-center rounded-control bg-sunken text-muted max-sm:hidden">
        <Icon aria-hidden className="size-4" />
      </span>
      <div className="wrap-anywhere min-w-0 flex-1 basis-[10em]">
        <p className="font-medium">
          {hasShifts && isOffice ? <TextLink href={importedShiftsPath(id)}>{name}</TextLink> : name}
        </p>
        <p className="text-muted">{`${past.requested_by ? 'Requests' : label}: ${counts}`}</p>
        <p className="text-muted text-xs">{isOffice ? `${past.actor_name}, ${when}` : when}</p>
      </div>
      {undoneAt && <Badge>Undone</Badge>}
      {hasShifts && undo && (
        <SubmitButton variant="secondary" size="small" aria-label={`Undo ${name}`}>
          <Undo2 aria-hidden />
          Undo
        </SubmitButton>
      )}
    </div>
  );

  // The form stays once the import is undone, to say what that did.
  return kind === 'shifts' && undo ? (
    <UndoForm importId={id} action={undo}>
      {line}
    </UndoForm>
  ) : (
    line
  );
}
