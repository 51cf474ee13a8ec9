import { Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { OfficeLinks } from '@/components/shell/office-links';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { ShiftDetails } from '@/lib/shifts/details';
import { listEarlierTerms } from '@/lib/shifts/news/letters';
import type { WayBack } from '@/lib/shifts/release';
import { momentWords } from '@/lib/time/words';
import { listWords } from '@/lib/words';
import { ShiftSummary } from './shift-summary';
import { YoursHeading } from './standing-parts';

interface Props {
  shift: ShiftDetails;
  /** As it was before its last change. */
  earlier?: ShiftDetails;
  wayBack?: WayBack;
  punch?: 'in' | 'out';
  canShop: boolean;
  /** The requests that giving it back would end. */
  pending: ('offer' | 'swap')[];
  giveBack: FormAction;
  /** Something that stands in the way of their working it. */
  warning?: string;
  /** The other ways to pass it on. */
  children?: ReactNode;
}

const WORDS = {
  undo: { label: 'Undo', title: 'Undo this take?', until: 'You can undo it until' },
  release: { label: 'Release shift', title: 'Release this shift?', until: 'You can release it until' },
};

export function OwnShiftPanel({
  shift,
  earlier,
  wayBack,
  punch,
  canShop,
  pending,
  giveBack,
  warning,
  children,
}: Props): ReactNode {
  const words = wayBack && WORDS[wayBack.by];
  const isComing = shift.starts_at > new Date();

  return (
    <Card>
      <YoursHeading status={shift.status} />

      {warning && <Notice tone="warning">{warning}</Notice>}

      {isComing && shift.changed_at && (
        <div className="text-sm">
          <p>{`It was last changed on ${momentWords(shift.changed_at, shift.zone)}.`}</p>
          {earlier &&
            listEarlierTerms(shift, earlier).map(([label, was]) => (
              <p key={label} className="line-clamp-4 text-muted">{`${label} ${was}.`}</p>
            ))}
        </div>
      )}

      {punch && (
        <ButtonLink href={`/clock?shift=${shift.id}`}>
          <Timer aria-hidden />
          {`Clock ${punch}`}
        </ButtonLink>
      )}
      {!punch && canShop && <ButtonLink href="/shifts">Find more shifts</ButtonLink>}

      {children}

      {words && (
        <SheetForm
          label={words.label}
          title={words.title}
          submit="Give it back"
          isDangerous
          action={giveBack}
          values={{ shift: shift.id }}
        >
          <ShiftSummary shift={shift} />
          <p className="text-muted text-sm">It will be open to other doctors at once.</p>
          {pending.length > 0 && (
            <Notice tone="warning">{`This ends its pending ${listWords([...new Set(pending)])}.`}</Notice>
          )}
        </SheetForm>
      )}
      {isComing && (
        <p className="text-center text-muted text-xs">
          {words
            ? `${words.until} ${momentWords(wayBack.until, shift.zone)}.`
            : `If you cannot make it${children ? ' and no colleague takes it' : ''}, call the office.`}
          {!words && <OfficeLinks className="justify-center text-accent" />}
        </p>
      )}
    </Card>
  );
}
