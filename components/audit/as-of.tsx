import Form from 'next/form';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DetailsList } from '@/components/ui/details-list';
import { Input } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import type { PastRecord } from '@/lib/audit/as-of';
import { NOT_A_TIME } from '@/lib/time/zones';
import { capitalised } from '@/lib/words';

interface Props {
  path: string;
  /** As it was typed. */
  at: string;
  /** Missing until a moment has been chosen. */
  records?: PastRecord[];
}

/** Shows a record as it stood at a chosen moment. */
export function AsOf({ path, at, records }: Props): ReactNode {
  return (
    <Card title="As it stood">
      <Form
        action={path}
        scroll={false}
        prefetch={false}
        className="grid grid-cols-[minmax(0,1fr)_auto] items-end gap-2"
      >
        <Input
          label="At the end of this minute, company time"
          type="datetime-local"
          name="at"
          defaultValue={at}
          required
        />
        <Button type="submit" variant="secondary" size="small" className="min-h-10">
          Show
        </Button>
      </Form>

      {at && !records && <Notice tone="danger">{NOT_A_TIME}</Notice>}
      {records?.map(({ noun, fields }) => (
        <section key={noun} className="flex flex-col gap-1.5">
          <h3 className="font-medium text-sm">{capitalised(noun)}</h3>
          {fields ? (
            <DetailsList items={fields.map(({ label, now }) => [label, now])} />
          ) : (
            <p className="text-muted text-sm">It did not exist then.</p>
          )}
        </section>
      ))}
    </Card>
  );
}
