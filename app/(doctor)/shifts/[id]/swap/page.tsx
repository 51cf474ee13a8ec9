import { ArrowLeftRight } from 'lucide-react';
import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerWith } from '@/app/_server/features';
import { queryFrom, type RecordPageProps } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { Confirmations } from '@/components/requests/confirmations';
import { SwapChoices } from '@/components/requests/handover/swap-choices';
import { WeekPager } from '@/components/requests/handover/week-pager';
import { NotYet } from '@/components/shell/not-yet';
import { BackLink } from '@/components/ui/back-link';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { checkOwnShift } from '@/lib/doctor-requests/ask/offer-shift';
import { checkAsker } from '@/lib/doctor-requests/ask/open';
import { describeShift } from '@/lib/doctor-requests/views/own-request';
import { listSwapChoices } from '@/lib/doctor-requests/views/swap-choices';
import { groupBy } from '@/lib/records';
import { parseId } from '@/lib/requests/ids';
import { findDetails, shiftWords } from '@/lib/shifts/details';
import { isHeldBy } from '@/lib/shifts/shift';
import { parseDay, startOfWeek } from '@/lib/time/days';
import { propose } from './actions';

export const metadata: Metadata = { title: 'Swap shift' };

export default async function SwapPage({ params, searchParams }: RecordPageProps): Promise<ReactNode> {
  const [doctor, acting] = await Promise.all([viewerWith('requests'), pageSetting()]);
  if (!doctor) return <NotYet mode={acting.mode} />;

  const { db } = locum();
  const { company, now, today } = acting;

  const shift = await findDetails(db, parseId((await params).id) ?? notFound());
  if (!shift || !isHeldBy(shift, doctor)) notFound();

  const asked = parseDay((await queryFrom(searchParams)).get('week')) ?? shift.starts_on;
  const week = startOfWeek(asked > today ? asked : today, company.week_starts_on);

  const refusal = checkAsker(acting, doctor) ?? checkOwnShift(shift, doctor, now);
  const choices = refusal ? [] : await listSwapChoices(db, doctor, shift, { firstDay: week, now });
  const own = describeShift(shift);

  const header = (
    <>
      <BackLink href={`/shifts/${shift.id}`}>Your shift</BackLink>
      <PageHeader title="Swap shift" subtitle={`Choose one to work instead of ${shiftWords(shift)}.`} />
    </>
  );

  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
      <Confirmations header={header}>
        {refusal ? (
          <Notice tone="warning">{refusal.message}</Notice>
        ) : (
          <WeekPager week={week} earliest={startOfWeek(today, company.week_starts_on)} />
        )}

        {[...groupBy(choices, ({ day }) => day)].map(([day, ofDay]) => (
          <SwapChoices key={day} own={own} choices={ofDay} propose={propose} />
        ))}

        {!refusal && choices.length === 0 && (
          <EmptyState icon={ArrowLeftRight} title="Nothing to swap for this week">
            <p>
              A swap needs a colleague who could work your shift, and whose shift you could work. Try another
              week.
            </p>
          </EmptyState>
        )}
      </Confirmations>
    </div>
  );
}
