import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { Select } from '@/components/ui/field';
import type { ColumnUse, ImportPreview, Mapping } from '@/lib/imports/preview';

interface Props {
  preview: ImportPreview;
  mapping: Mapping;
  disabled: boolean;
  onChange(mapping: Mapping): void;
}

/** The value of a select whose column is unknown, and about which the user has said nothing. */
const UNDECIDED = '?';

export function ColumnMapper({ preview, mapping, disabled, onChange }: Props): ReactNode {
  const { columns, fields, obstacle } = preview;
  const count = (use: ColumnUse['use']): number => columns.filter((column) => column.use === use).length;

  // It opens by itself, but never closes by itself.
  const needsAttention = obstacle !== undefined || count('unknown') > 0;
  const [hasOpened, setOpened] = useState(needsAttention);
  if (needsAttention && !hasOpened) setOpened(true);

  return (
    <details open={hasOpened} className={classes(CARD, 'group')}>
      <summary className="flex min-h-13 items-center gap-3 rounded-card px-4 py-2 after:hidden sm:px-5">
        <span className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">
          <span className="font-semibold">Columns</span>
          <span className="text-muted text-sm">{`${count('read')} of ${columns.length} read`}</span>
          {count('unknown') > 0 && <Badge tone="warning">{`${count('unknown')} not recognized`}</Badge>}
        </span>
        <ChevronDown aria-hidden className="size-5 shrink-0 text-muted transition group-open:rotate-180" />
      </summary>

      <p className="px-4 pb-2 text-muted text-sm sm:px-5">
        Say what each of your columns holds, or leave it out. The preview follows.
      </p>
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,9.5rem),1fr))] gap-1 px-2 pb-2 sm:px-3 sm:pb-3">
        {columns.map((column) => {
          const { name, use, example } = column;
          const value = findChoice(column, mapping);

          return (
            <li
              key={name}
              className={classes(
                'min-w-0 rounded-control p-2 [&_label]:truncate [&_p]:truncate',
                value === UNDECIDED && 'bg-warning-soft',
              )}
            >
              <Select
                label={name}
                hint={use === 'wages' ? 'Wages are not imported' : example || 'Empty'}
                value={value}
                disabled={disabled || use === 'wages'}
                onChange={({ target }) => onChange({ ...mapping, [name]: target.value })}
              >
                {value === UNDECIDED && <option value={UNDECIDED}>Choose…</option>}
                <option value="">Leave out</option>
                {fields.map((field) => (
                  <option key={field.name} value={field.name}>
                    {field.label}
                  </option>
                ))}
              </Select>
            </li>
          );
        })}
      </ul>
    </details>
  );
}

/** The user's own choice shows at once, before the preview that follows it has come. */
function findChoice({ name, use, field }: ColumnUse, mapping: Mapping): string {
  if (Object.hasOwn(mapping, name)) return mapping[name] ?? '';

  return use === 'unknown' ? UNDECIDED : (field ?? '');
}
