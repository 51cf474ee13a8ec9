import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RecordPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { PendingPushes } from '@/app/admin/_parts/pending-pushes';
import { RecordPage } from '@/app/admin/_parts/record-page';
import { EntryFacts } from '@/components/timesheet/entry-facts';
import { AdjustForm, DeleteEntryForm } from '@/components/timesheet/entry-forms';
import { ActionButton } from '@/components/ui/action-button';
import { BackLink } from '@/components/ui/back-link';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { canWriteShifts } from '@/lib/company/mode';
import { getPerson } from '@/lib/people/person';
import { idOf } from '@/lib/requests/ids';
import { findDetails } from '@/lib/shifts/details';
import { momentWords } from '@/lib/time/words';
import { findEntry, zoneOfEntry } from '@/lib/time-clock/entry';
import { entryItemOf } from '@/lib/time-clock/office/revise';
import { listPunches } from '@/lib/time-clock/office/sheet';
import { listEntryPushes } from '@/lib/time-clock/save';
import { adjust, approve, remove } from '../actions';

export const metadata: Metadata = { title: 'Time entry' };

export default async function EntryPage({ params, searchParams }: RecordPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, mode } = locum();
  const entry = (await findEntry(db, idOf((await params).id) ?? 0)) ?? notFound();

  const [doctor, shift, zone, punches, pushes] = await Promise.all([
    getPerson(db, entry.doctor_id),
    findDetails(db, entry.shift_id ?? 0),
    zoneOfEntry(db, entry),
    listPunches(db, entry.id),
    listEntryPushes(db, [entry.id]),
  ]);
  const isEditable = canWriteShifts(await mode()) && !entry.deleted_at;

  return (
    <>
      <BackLink href="/admin/timesheets">Timesheets</BackLink>
      <PageHeader title={`${doctor.name}'s time`} subtitle={momentWords(entry.starts_at, zone)} />

      <RecordPage table="time_entries" id={entry.id} searchParams={searchParams}>
        <PendingPushes table="time_entries" pushes={pushes} zone={zone} />

        <Card>
          <EntryFacts entry={entry} shift={shift} punches={punches} zone={zone} />

          {isEditable && (
            <div className="flex flex-wrap items-start gap-2 border-line border-t pt-3">
              {entry.ends_at && !entry.approved_at && (
                <ActionButton variant="primary" action={approve} values={{ entry: entryItemOf(entry) }}>
                  Approve
                </ActionButton>
              )}
              <AdjustForm entry={entry} shift={shift} zone={zone} action={adjust} />
              <DeleteEntryForm entry={entry} action={remove} />
            </div>
          )}
        </Card>
      </RecordPage>
    </>
  );
}
