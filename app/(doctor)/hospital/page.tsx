import { CalendarDays, FileUp } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireManager } from '@/app/_server/viewer';
import { ShiftFields } from '@/components/desk/shift-fields';
import { ManagedShift } from '@/components/hospital/managed-shift';
import { ManagerViews } from '@/components/hospital/manager-views';
import { ButtonLink } from '@/components/ui/button';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { EmptyState } from '@/components/ui/empty-state';
import { Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { listNamed } from '@/lib/company/choices';
import { canWriteShifts } from '@/lib/company/mode';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { listManagedHospitals, listManagedShifts } from '@/lib/shifts/hospital/manage';
import { addDays, parseDay } from '@/lib/time/days';
import { cancel, edit, request } from './actions';

export const metadata: Metadata = { title: 'Hospital' };

const PAGE_SIZE = 15;

export default async function HospitalPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const manager = await requireManager();

  const { db, integration } = locum();
  const [{ company, mode, now, today }, query] = await Promise.all([pageSetting(), queryFrom(searchParams)]);
  const from = parseDay(query.get('from')) ?? today;

  const [found, hospitals, positions] = await Promise.all([
    listManagedShifts(db, manager, from, PAGE_SIZE + 1, parseId(query.get('after'))),
    listManagedHospitals(db, manager),
    listNamed(db, 'positions'),
  ]);
  const shifts = found.slice(0, PAGE_SIZE);
  const warnings = await integration.listEditWarnings(shifts.map(({ id }) => id));

  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
      <PageHeader
        title={hospitals.length === 1 ? (hospitals[0]?.name ?? '') : 'Your hospitals'}
        subtitle="Who covers each shift"
      />
      <ManagerViews current="/hospital" />

      {canWriteShifts(mode) ? (
        <div className="flex flex-wrap gap-2 max-sm:*:grow">
          <SheetForm
            label="Request a shift"
            variant="primary"
            title="Request a shift"
            submit="Send to the office"
            action={request}
          >
            <Select label="Hospital" name="hospital_id">
              <Options of={hospitals} />
            </Select>
            <ShiftFields
              positions={positions}
              day={addDays(today, 1)}
              weekStartsOn={company.week_starts_on}
            />
          </SheetForm>
          <ButtonLink href="/hospital/import" prefetch={false} variant="secondary">
            <FileUp aria-hidden />
            Import
          </ButtonLink>
        </div>
      ) : (
        <Notice tone="neutral">For now, ask the office to add or change a shift.</Notice>
      )}

      {shifts.length === 0 ? (
        <EmptyState icon={CalendarDays} title="No shifts are coming up" />
      ) : (
        <ul className={classes(CARD, 'divide-y divide-line')}>
          {shifts.map((shift) => (
            <ManagedShift
              key={shift.id}
              shift={shift}
              showsHospital={hospitals.length > 1}
              positions={positions}
              isUnsettled={warnings.has(shift.id)}
              actions={
                canWriteShifts(mode) && shift.starts_at > now && !shift.cancelled_at
                  ? { edit, cancel }
                  : undefined
              }
            />
          ))}
        </ul>
      )}

      <div className="flex justify-between gap-2">
        <ButtonLink href={`/hospital?from=${addDays(from, -28)}`} prefetch={false} variant="secondary">
          Earlier
        </ButtonLink>
        {found.length > PAGE_SIZE && (
          <ButtonLink
            href={withQuery('/hospital', { from, after: shifts.at(-1)?.id })}
            prefetch={false}
            variant="secondary"
          >
            Later
          </ButtonLink>
        )}
      </div>
    </div>
  );
}
