import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { PageLinks } from '@/components/ui/page-links';
import { FigureCell, StackedTable } from '@/components/ui/stacked-table';
import { Cell } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { takePage } from '@/lib/paging';
import type { PayLine } from '@/lib/payroll/pay-line';
import { groupBy } from '@/lib/records';
import { totalHours, totalMinutes } from '@/lib/time-clock/hours/hours';
import { VIEWS, type View } from '@/lib/time-clock/office/views';
import { minutesWords, signHours, writeHours } from '../line-words';
import { FigureNote } from './line-figures';
import type { Paging } from './paging';

const PAGE_SIZE = 25;

const PREMIUMS = [
  { figure: 'overtime', heading: 'Overtime' },
  { figure: 'double', heading: 'Double time' },
] as const;

const COUNTS = [
  { view: 'unapproved', heading: 'To approve' },
  { view: 'flagged', heading: 'Flagged' },
  { view: 'corrections', heading: 'Asked' },
  { view: 'missing', heading: 'No time' },
] as const;

interface Props {
  /** What is paid. */
  lines: PayLine[];
  /** What the views list, which is never frozen. */
  work: PayLine[];
  paging: Paging;
  linkTo(doctorId: number, view?: View): string;
}

export function DoctorTotals({ lines, work, paging, linkTo }: Props): ReactNode {
  const paidByDoctor = groupBy(lines, (line) => line.doctorId);
  const workByDoctor = groupBy(work, (line) => line.doctorId);
  const doctors = new Map([...lines, ...work].map((line) => [line.doctorId, line.doctor]));

  if (doctors.size === 0) return <EmptyState icon={Timer} title="No time in this period" />;

  const { rows, page } = takePage([...doctors], paging.asked, PAGE_SIZE);

  const premiums = PREMIUMS.filter(({ figure }) =>
    rows.some(([doctorId]) => totalHours(paidByDoctor.get(doctorId) ?? [])[figure]),
  );
  const columns = [
    'Doctor',
    '>Paid',
    ...premiums.map(({ heading }) => `>${heading}`),
    '>Breaks',
    '>Worked',
    '>Scheduled',
    '>Variance',
    ...COUNTS.map(({ heading }) => `>${heading}`),
  ];

  return (
    <>
      <StackedTable label="Hours by doctor" columns={columns}>
        {rows.map(([doctorId, name]) => {
          const own = paidByDoctor.get(doctorId) ?? [];
          const hours = totalHours(own);
          const { breakMinutes } = totalMinutes(own);
          const late = own.filter((line) => line.late);

          return (
            <tr key={doctorId} className="hover:bg-sunken/50">
              <Cell className="wrap-anywhere min-w-36 @max-4xl:w-full">
                <TextLink href={linkTo(doctorId)}>{name}</TextLink>
              </Cell>

              <FigureCell label="Paid">
                <span className="font-semibold">{writeHours(hours.paid)}</span>
                {late.length > 0 && (
                  <FigureNote>{`${signHours(totalHours(late).paid)} corrected`}</FigureNote>
                )}
              </FigureCell>

              {premiums.map(({ figure, heading }) => (
                <FigureCell key={figure} label={heading}>
                  {hours[figure] !== 0 && writeHours(hours[figure])}
                </FigureCell>
              ))}

              <FigureCell label="Breaks">{breakMinutes !== 0 && minutesWords(breakMinutes)}</FigureCell>
              <FigureCell label="Worked">{writeHours(hours.worked)}</FigureCell>
              <FigureCell label="Scheduled">{writeHours(hours.scheduled)}</FigureCell>
              <FigureCell label="Variance">{writeHours(hours.variance)}</FigureCell>

              {COUNTS.map(({ view, heading }) => (
                <CountCell
                  key={view}
                  label={heading}
                  lines={workByDoctor.get(doctorId)}
                  view={view}
                  href={linkTo(doctorId, view)}
                />
              ))}
            </tr>
          );
        })}
      </StackedTable>

      <PageLinks label="Doctors" page={page} linkTo={paging.linkTo} />
    </>
  );
}

interface CountProps {
  label: string;
  lines?: PayLine[];
  view: View;
  href: string;
}

function CountCell({ label, lines = [], view, href }: CountProps): ReactNode {
  const count = lines.filter(VIEWS[view].shows).length;

  return (
    <FigureCell label={label}>
      {count > 0 && (
        <TextLink
          href={href}
          aria-label={`${count} ${VIEWS[view].name}: ${lines[0]?.doctor}`}
          className="-my-2 inline-block min-w-8 py-2"
        >
          {count}
        </TextLink>
      )}
    </FigureCell>
  );
}

interface HoursProps {
  lines: PayLine[];
  isTakenBack: boolean;
  /** Some of its days are not over. A timesheet has no line for a shift that is still to come, as a schedule has. */
  isUnfinished: boolean;
}

export function HoursLine({ lines, isTakenBack, isUnfinished }: HoursProps): ReactNode {
  const { paid, overtime, double, worked, scheduled } = totalHours(lines);
  const { breakMinutes } = totalMinutes(lines);

  if (isTakenBack) return <p className="font-semibold text-sm">{`${writeHours(-paid)} h taken back`}</p>;

  const others = [
    overtime !== 0 && `${writeHours(overtime)} h overtime`,
    double !== 0 && `${writeHours(double)} h double time`,
    `${writeHours(worked)} h worked`,
    breakMinutes !== 0 && `${minutesWords(breakMinutes)} of breaks`,
    `${writeHours(scheduled)} h scheduled${isUnfinished ? ' so far' : ''}`,
  ];

  return (
    <p className="text-muted text-sm">
      <b className="font-semibold text-ink">{`${writeHours(paid)} h paid`}</b>
      {` · ${others.filter(Boolean).join(' · ')}`}
    </p>
  );
}
