import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import type { RecordPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { PendingPushes } from '@/app/admin/_parts/pending-pushes';
import { RecordPage } from '@/app/admin/_parts/record-page';
import { namePeriod } from '@/components/payroll/period-words';
import { KeptReplies } from '@/components/timesheet/kept-replies';
import { EntryFacts } from '@/components/timesheet/office/entry-facts';
import {
  AddStintForm,
  ApproveButton,
  DeleteEntryForm,
  TimesForm,
} from '@/components/timesheet/office/entry-forms';
import { RequestCard } from '@/components/timesheet/office/request-card';
import { BackLink } from '@/components/ui/back-link';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { getToday } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import { findCorrectionDay, loadCalendar } from '@/lib/payroll/periods';
import { getPerson } from '@/lib/people/person';
import { parseId } from '@/lib/requests/ids';
import { findShift, isHeldBy } from '@/lib/shifts/shift';
import { momentWords } from '@/lib/time/words';
import { findEntry } from '@/lib/time-clock/entry';
import { canApprove } from '@/lib/time-clock/office/views';
import { listEntryPushes } from '@/lib/time-clock/save';
import { accept, add, adjust, answer, approve, remove } from '../actions';
import { listMentionedDoctors, loadNamesakes } from '../namesakes';
import { listOtherStints, listOverlapped, loadLine } from './load-line';

export const metadata: Metadata = { title: 'Time entry' };

export default async function EntryPage({ params, searchParams }: RecordPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, acting } = locum();
  const { mode, now } = await acting();

  const line = await loadLine(db, (await findEntry(db, parseId((await params).id) ?? 0)) ?? notFound(), now);
  const { entry, day, zone } = line;

  const [doctor, tellApart, overlapped, otherStints, shift, pushes, calendar, correctionDay, today] =
    await Promise.all([
      getPerson(db, entry.doctor_id),
      loadNamesakes(db),
      listOverlapped(db, line, now),
      listOtherStints(db, line, now),
      findShift(db, entry.shift_id ?? 0),
      listEntryPushes(db, [entry.id]),
      loadCalendar(db),
      findCorrectionDay(db),
      getToday(db, now),
    ]);
  const doctors = await listMentionedDoctors(db, tellApart, [line]);
  const actions = canWriteShifts(mode) ? { accept, add, adjust, answer, approve, remove } : undefined;

  return (
    <KeptReplies>
      <BackLink href="/admin/timesheets">Timesheets</BackLink>
      <PageHeader
        title={tellApart(doctor.id, `${doctor.name}'s time`)}
        subtitle={momentWords(entry.starts_at, zone)}
      />

      <RecordPage table="time_entries" id={entry.id} searchParams={searchParams}>
        <PendingPushes table="time_entries" pushes={pushes} zone={zone} />

        {calendar(day).closing && (
          <Notice>
            {`Its period, ${namePeriod(calendar(day), today)}, is closed. A change to its hours becomes a correction in ${namePeriod(calendar(correctionDay ?? day), today)}.`}
          </Notice>
        )}

        <RequestCard line={line} actions={actions} />

        <Card>
          <EntryFacts line={line} overlapped={overlapped} otherStints={otherStints} doctors={doctors} />

          {actions && (
            <div className="flex flex-wrap items-start gap-2 border-line border-t pt-3">
              {canApprove(line) && <ApproveButton entry={entry} action={approve} />}
              <TimesForm line={line} actions={actions} />
              {shift && isHeldBy(shift, doctor) && <AddStintForm line={line} action={add} />}
              {!entry.deleted_at && <DeleteEntryForm entry={entry} action={remove} />}
            </div>
          )}
        </Card>
      </RecordPage>
    </KeptReplies>
  );
}
