import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Named } from '@/lib/company/choices';
import { stampFields } from '@/lib/edits/stamp';
import { capitalised } from '@/lib/words';

interface Props {
  table: 'regions' | 'positions';
  noun: string;
  records: Named[];
  /** Missing while they are read-only. */
  action?: FormAction;
}

export function NamesCard({ table, noun, records, action }: Props): ReactNode {
  const form = (record?: Named): ReactNode =>
    action && (
      <SheetForm
        label={record ? 'Edit' : `Add a ${noun}`}
        variant={record ? 'quiet' : 'secondary'}
        size="small"
        title={record?.name ?? `Add a ${noun}`}
        submit="Save"
        action={action}
        values={{ table, id: record?.id, seen: record && stampFields(record, ['name', 'is_active']) }}
      >
        <Input label="Name" name="name" defaultValue={record?.name} maxLength={100} required />
        <Checkbox label="Active" name="is_active" defaultChecked={record?.is_active ?? true} />
      </SheetForm>
    );

  return (
    <Card title={capitalised(table)} aside={form()}>
      {records.length === 0 && (
        <p className="text-muted text-sm">{`None. A shift with no ${noun} is open to every doctor.`}</p>
      )}

      <ul className="flex flex-col gap-1 text-sm empty:hidden">
        {records.map((record) => (
          <li key={record.id} className="flex items-center justify-between gap-2">
            <span className="wrap-anywhere min-w-0">
              {record.name} {!record.is_active && <Badge>Deactivated</Badge>}
            </span>
            {form(record)}
          </li>
        ))}
      </ul>
    </Card>
  );
}
