'use client';

import { BellPlus } from 'lucide-react';
import { type ReactNode, useState, useTransition } from 'react';
import { Button } from '@/components/ui/button';
import { explainFailure } from '@/components/ui/forms/action-failure';
import { Notice } from '@/components/ui/notice';
import { Spinner } from '@/components/ui/spinner';
import { type Filters, writeFilters } from '@/lib/shifts/shopping/filters';

export type SaveReply = { done: string } | { problem: string };

export type SaveAction = (query: string) => Promise<SaveReply>;

/** For a row that wraps: the reply takes a line of its own, for as long as the filters stay as they were. */
export function SaveSearch({ filters, save }: { filters: Filters; save: SaveAction }): ReactNode {
  const query = writeFilters(filters);

  const [isSaving, startSaving] = useTransition();
  const [last, setLast] = useState<{ query: string; reply: SaveReply }>();
  const reply = last?.query === query ? last.reply : undefined;

  async function submit(): Promise<void> {
    const reply = await save(query).catch(async (error) => ({ problem: await explainFailure(error) }));

    setLast({ query, reply });
  }

  return (
    <>
      <Button
        variant="quiet"
        className="px-2! only:-mt-2 only:-mb-1 first:-ml-2"
        aria-busy={isSaving}
        onClick={() => isSaving || startSaving(submit)}
      >
        {isSaving ? <Spinner /> : <BellPlus aria-hidden />}
        Save search
      </Button>

      {reply && (
        <div className="order-last basis-full">
          {'done' in reply ? (
            <Notice tone="good">{reply.done}</Notice>
          ) : (
            <Notice tone="danger">{reply.problem}</Notice>
          )}
        </div>
      )}
    </>
  );
}
