import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { Cell, NumberCell, Table } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { groupBy } from '@/lib/records';
import type { Hours, SheetLine } from '@/lib/time-clock/office/sheet';
import { hoursOf, VIEWS } from '@/lib/time-clock/office/sheet';

const COLUMNS = [
  'Doctor',
  '>Scheduled',
  '>Worked',
  '>Variance',
  '>To approve',
  '>Flagged',
  '>Corrections',
  '>No time',
];
const COUNTED = ['unapproved', 'flagged', 'corrections', 'missing'] as const;

export function DoctorTotals({
  lines,
  linkTo,
}: {
  lines: SheetLine[];
  linkTo(doctorId: number): string;
}): ReactNode {
  if (lines.length === 0) return <EmptyState icon={Timer} title="No time in this period" />;

  return (
    <Table label="Hours by doctor" columns={COLUMNS}>
      {[...groupBy(lines, (line) => line.doctorId)].map(([doctorId, own]) => {
        const { scheduled, worked, variance } = hoursOf(own);

        return (
          <tr key={doctorId} className="hover:bg-sunken/50">
            <Cell>
              <TextLink href={linkTo(doctorId)}>{own[0]?.doctor}</TextLink>
            </Cell>
            <NumberCell>{scheduled.toFixed(2)}</NumberCell>
            <NumberCell>{worked.toFixed(2)}</NumberCell>
            <NumberCell>{variance.toFixed(2)}</NumberCell>
            {COUNTED.map((view) => (
              <NumberCell key={view}>{own.filter(VIEWS[view].shows).length || ''}</NumberCell>
            ))}
          </tr>
        );
      })}
    </Table>
  );
}

export function HoursLine({ hours: { worked, scheduled } }: { hours: Hours }): ReactNode {
  return (
    <span className="block font-normal text-muted text-sm">{`${worked.toFixed(2)} h worked, ${scheduled.toFixed(2)} h scheduled`}</span>
  );
}
