import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import { FORMAT_NAMES, FORMATS } from '@/lib/payroll/files';
import type { PayLine } from '@/lib/payroll/pay-line';
import { groupBy } from '@/lib/records';
import { withQuery } from '@/lib/requests/with-query';
import { totalHours } from '@/lib/time-clock/hours';
import { type SheetFilters, VIEWS } from '@/lib/time-clock/office/sheet';
import { listNames } from './period-words';

const PATH = '/admin/timesheets/payroll';

interface Props {
  filters: SheetFilters;
  /** What the filters' days pay their doctor, or everyone, whatever the view. */
  lines: PayLine[];
  /** All of these days are in closed periods. */
  isFinal: boolean;
  hasAdpCode: boolean;
}

export function FilesCard({ filters, lines, isFinal, hasAdpCode }: Props): ReactNode {
  const { first, last, doctorId, view } = filters;
  const days = { from: first, to: last, doctor: doctorId };
  const owing = listOwing(lines);

  return (
    <Card
      title="Payroll files"
      aside={isFinal ? <Badge tone="good">Final</Badge> : <Badge tone="warning">Provisional</Badge>}
    >
      <div className="flex flex-wrap gap-2">
        <FileLink name="Payroll CSV" href={withQuery(PATH, { ...days, show: view })} />
        {FORMAT_NAMES.map((format) => (
          <FileLink key={format} name={FORMATS[format].name} href={withQuery(PATH, { ...days, format })} />
        ))}
      </div>

      <div className="flex flex-col gap-1 text-muted text-sm empty:hidden">
        {!isFinal && <p>Until the period is closed, they are provisional and include unapproved hours.</p>}
        {doctorId && <p>They hold only the doctor whom you have chosen.</p>}
        {view && view !== 'all' && (
          <p>{`The CSV holds only what “${VIEWS[view].name}” lists, as it is now.`}</p>
        )}
        {!hasAdpCode && (
          <p className="text-warning">
            ADP's file needs your company code. <TextLink href="/admin/settings">Set it in Settings</TextLink>
          </p>
        )}
      </div>

      {owing.length > 0 && (
        <Notice tone="warning">
          {`Corrections leave ${listNames(owing)} with negative hours. Check that your payroll service takes those.`}
        </Notice>
      )}
    </Card>
  );
}

function FileLink({ name, href }: { name: string; href: string }): ReactNode {
  return (
    <ButtonAnchor href={href} variant="secondary" size="small">
      <Download aria-hidden />
      {name}
    </ButtonAnchor>
  );
}

/** The people who would have a figure below zero in a file. */
function listOwing(lines: PayLine[]): string[] {
  return [...groupBy(lines, (line) => line.doctorId).values()].flatMap((own) => {
    const { regular, overtime, double } = totalHours(own);

    return Math.min(regular, overtime, double) < 0 ? (own[0]?.doctor ?? []) : [];
  });
}
