import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button, ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import { FORMAT_NAMES, FORMATS } from '@/lib/payroll/files';
import type { PayLine } from '@/lib/payroll/pay-line';
import { withQuery } from '@/lib/requests/with-query';
import { type SheetFilters, VIEWS } from '@/lib/time-clock/office/sheet';
import { describeFrozenUnsettled, describeNegativeHours } from './file-warnings';

const PATH = '/admin/timesheets/payroll';

interface Props {
  filters: SheetFilters;
  /** What the filters' days pay their doctor, or everyone, whatever the view. */
  lines: PayLine[];
  /** These days' entries as they are now. */
  work: PayLine[];
  /** All of these days are in closed periods. */
  isFinal: boolean;
  hasAdpCode: boolean;
  /** The name of the period that carries corrections. */
  correctedIn: string;
}

export function FilesCard({ filters, lines, work, isFinal, hasAdpCode, correctedIn }: Props): ReactNode {
  const { first, last, doctorId, view } = filters;
  const days = { from: first, to: last, doctor: doctorId };
  const negative = describeNegativeHours(lines);
  const unsettled = describeFrozenUnsettled(lines, work);

  return (
    <Card
      title="Payroll files"
      aside={
        isFinal ? (
          <Badge tone={unsettled ? 'warning' : 'good'}>Final</Badge>
        ) : (
          <Badge tone="warning">Provisional</Badge>
        )
      }
    >
      <div className="flex flex-wrap gap-2">
        <FileLink name="Payroll CSV" href={withQuery(PATH, { ...days, show: view })} />
        {FORMAT_NAMES.map((format) =>
          format === 'adp' && !hasAdpCode ? (
            <Button key={format} variant="secondary" size="small" disabled aria-describedby="adp-code">
              <Download aria-hidden />
              {FORMATS[format].name}
            </Button>
          ) : (
            <FileLink key={format} name={FORMATS[format].name} href={withQuery(PATH, { ...days, format })} />
          ),
        )}
      </div>

      {unsettled && (
        <Notice tone="warning">
          {`These files were frozen with ${unsettled}, and pay those hours as they stood. Check them before you run payroll. Adjusting or deleting one makes a correction in ${correctedIn}.`}
        </Notice>
      )}

      <div className="flex flex-col gap-1 text-muted text-sm empty:hidden">
        {!isFinal && <p>Until the period is closed, they are provisional and include unapproved hours.</p>}
        {doctorId && <p>They hold only the doctor whom you have chosen.</p>}
        {view && view !== 'all' && (
          <p>{`The CSV holds only what “${VIEWS[view].name}” lists, as it is now.`}</p>
        )}
        {!hasAdpCode && (
          <p id="adp-code">
            For ADP's file, first <TextLink href="/admin/settings">set your ADP company code</TextLink>. ADP
            cannot read a file without it.
          </p>
        )}
      </div>

      {negative && <Notice tone="warning">{negative}</Notice>}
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
