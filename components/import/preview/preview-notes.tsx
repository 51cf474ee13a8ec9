import { Info, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { ImportPreview } from '@/lib/imports/preview';
import { countOf } from '@/lib/words';

/** What holds for the whole file, and the regions and positions that it would create. */
export function PreviewNotes({ preview: { notes, additions } }: { preview: ImportPreview }): ReactNode {
  const created = Object.entries({ region: additions.regions, position: additions.positions }).filter(
    ([, names]) => names.length > 0,
  );
  if (notes.length === 0 && created.length === 0) return null;

  return (
    <ul aria-label="Notes" className="wrap-anywhere flex flex-col gap-2 text-muted text-sm">
      {notes.map((note) => (
        <li key={note} className="flex gap-2">
          <Info aria-hidden className="h-lh w-4 shrink-0" />
          <span className="min-w-0">{note}</span>
        </li>
      ))}
      {created.map(([noun, names]) => (
        <li key={noun} className="flex gap-2">
          <Plus aria-hidden className="h-lh w-4 shrink-0 text-accent" />
          <span className="flex min-w-0 flex-wrap items-center gap-1.5">
            {`${countOf(names.length, noun)} will be created: `}
            {names.map((name) => (
              <Badge key={name} tone="good">
                {name}
              </Badge>
            ))}
          </span>
        </li>
      ))}
    </ul>
  );
}
