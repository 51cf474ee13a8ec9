'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { fetchJson } from '@/components/shell/cache/queries';
import { Button } from '@/components/ui/button';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { PageSkeleton } from '@/components/ui/skeleton';
import { useSettled } from '@/components/ui/use-settled';
import { withQuery } from '@/lib/requests/with-query';
import type { Shortlist } from '@/lib/staffing/shortlist';
import { AssignFields } from './assign-fields';
import { CoverFields } from './cover-fields';
import type { Outcome, StaffingAction } from './reply';
import { StaffingOutcome } from './staffing-outcome';
import type { Task } from './task';

interface Props {
  task: Task;
  action: StaffingAction;
  onClose(): void;
}

export function StaffingTask({ task, action, onClose }: Props): ReactNode {
  const [search, setSearch] = useState('');
  const [pages, setPages] = useState(1);
  const [outcome, setOutcome] = useState<Outcome>();
  const q = useSettled(search.trim());

  const { data, isError, refetch } = useQuery({
    queryKey: [task.shiftId, task.kind, q, pages],
    queryFn: ({ signal }) =>
      fetchJson<Shortlist>(
        withQuery('/api/staffing', { shift: task.shiftId, for: task.kind, q, pages }),
        signal,
      ),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    retry: 1,
  });

  // The shift as the admin first saw it. A search must not bring in a change unnoticed, so only a refusal renews it.
  const [seen, setSeen] = useState<Shortlist['shift']>();
  if (data && !seen) setSeen(data.shift);

  const submit: FormAction = async (form) => {
    const reply = await action(form);

    if (reply && 'done' in reply) setOutcome(reply);
    else setSeen((await refetch()).data?.shift ?? seen);

    return reply;
  };

  if (outcome) return <StaffingOutcome outcome={outcome} onClose={onClose} />;

  if (isError && !data) {
    return (
      <>
        <Notice tone="danger">The doctors could not be loaded. Check your connection.</Notice>
        <Button variant="secondary" onClick={() => refetch()}>
          Try again
        </Button>
      </>
    );
  }

  if (!data || !seen) return <PageSkeleton />;

  const Fields = task.kind === 'assign' ? AssignFields : CoverFields;

  return (
    <ActionForm action={submit} values={{ shift: seen.item }} className="flex flex-col gap-3">
      <div className="wrap-anywhere rounded-control bg-sunken px-4 py-3">
        <p className="font-semibold">{seen.when}</p>
        <p className="text-sm">{seen.where}</p>
      </div>

      {seen.warning && <Notice tone="warning">{seen.warning}</Notice>}

      <Fields
        list={{ ...data, shift: seen }}
        search={search}
        onSearch={setSearch}
        onMore={() => setPages(pages + 1)}
      />
    </ActionForm>
  );
}
