import { ArrowRight, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Fragment, useState } from 'react';
import { DetailsList } from '@/components/ui/details-list';
import { TextLink } from '@/components/ui/text-link';
import type { FieldChange } from '@/lib/audit/fields';
import type { Told } from '@/lib/audit/story';

/** One audit row as a sentence. It opens to its raw values and its request. */
export function ToldRow({ row, showsTopic }: { row: Told; showsTopic: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { actor, deed, topic, ending, changes, raw } = row;

  return (
    <div className="flex flex-col gap-1 text-sm">
      <div className="flex items-start justify-between gap-2">
        <p className="wrap-anywhere min-w-0 py-0.5">
          <b className="font-semibold">{actor}</b> {deed}{' '}
          {topic &&
            (showsTopic ? (
              <TextLink href={topic.href}>{topic.words}</TextLink>
            ) : (
              (topic.brief ?? topic.words)
            ))}
          {ending}
        </p>
        <button
          type="button"
          aria-label="Details"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="grid size-6 shrink-0 place-items-center rounded-md text-muted hover:bg-sunken aria-expanded:rotate-180 pointer-coarse:-m-2.5 pointer-coarse:size-11"
        >
          <ChevronDown aria-hidden className="size-4" />
        </button>
      </div>

      {(raw.event === 'updated' || isOpen) && <FieldChanges changes={changes} />}
      {isOpen && <RawRow raw={raw} />}
    </div>
  );
}

function FieldChanges({ changes }: { changes: FieldChange[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[min(6.5rem,45%)_1fr] gap-x-3 gap-y-0.5 text-xs empty:hidden sm:grid-cols-[9rem_1fr]">
      {changes.map(({ field, label, was, now }) => (
        <Fragment key={field}>
          <dt className="text-muted">{label}</dt>
          <dd className="wrap-anywhere min-w-0 whitespace-pre-line">
            {was !== undefined && <del className="text-muted no-underline">{was || 'None'}</del>}
            {was !== undefined && now !== undefined && (
              <ArrowRight aria-label="became" className="mx-1.5 inline size-3 text-muted" />
            )}
            {now !== undefined && <ins className="font-medium no-underline">{now || 'None'}</ins>}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

function RawRow({ raw }: Pick<Told, 'raw'>): ReactNode {
  const json = (values: object | null): ReactNode =>
    values && <code className="whitespace-pre-wrap text-xs">{JSON.stringify(values, null, 2)}</code>;

  return (
    <div className="rounded-control bg-sunken p-3">
      <DetailsList
        items={[
          ['Record', `${raw.table_name} ${raw.record_id}, ${raw.event}`],
          ['Written', raw.created_at],
          ['Actor', [raw.actor_name, raw.actor_id].filter(Boolean).join(', person ')],
          ['Source', raw.source],
          ['Request', raw.request_id],
          ['URL', raw.url],
          ['Address', raw.ip_address],
          ['User agent', raw.user_agent],
          ['Old values', json(raw.old_values)],
          ['New values', json(raw.new_values)],
        ]}
      />
    </div>
  );
}
