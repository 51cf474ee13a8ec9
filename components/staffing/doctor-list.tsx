import type { ReactNode, SyntheticEvent } from 'react';
import { PhoneLink } from '@/components/people/phone-link';
import { Button } from '@/components/ui/button';
import { classes } from '@/components/ui/classes';
import { CONTROL } from '@/components/ui/field';
import type { ListedDoctor, Shortlist } from '@/lib/staffing/shortlist';
import { countOf } from '@/lib/words';

export interface ListProps {
  list: Shortlist;
  search: string;
  onSearch(search: string): void;
  onMore(): void;
}

interface Props extends ListProps {
  /** The radio button or checkbox by which a free doctor is chosen. */
  renderChoice(doctor: ListedDoctor): ReactNode;
  /** What else to say of them. */
  noteFor?(doctor: ListedDoctor): string | undefined;
}

/** The free doctors, the best first, and folded away under them the others, each with the reason. */
export function DoctorList({ list, search, onSearch, onMore, renderChoice, noteFor }: Props): ReactNode {
  const { free, barred, counts } = list;

  const more = (
    <Button variant="quiet" size="small" className="my-1 w-full" onClick={onMore}>
      Show more
    </Button>
  );

  return (
    <>
      <input
        type="search"
        aria-label="Search doctors"
        placeholder="Search by name or phone"
        maxLength={200}
        value={search}
        onChange={({ target }) => onSearch(target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        className={CONTROL}
      />

      <div className="relative -mx-5 max-h-[max(11rem,92dvh_-_29rem)] overflow-y-auto overscroll-contain border-line border-y px-5">
        <p role="status" className="pt-2 pb-1 font-medium text-muted text-xs">
          {countWords(counts)}
        </p>

        <ul aria-label="Free and eligible" className="divide-y divide-line">
          {free.map((doctor) => (
            <DoctorRow key={doctor.id} doctor={doctor} note={noteFor?.(doctor)}>
              {renderChoice(doctor)}
            </DoctorRow>
          ))}
        </ul>
        {(counts.free > free.length || counts.unchecked > 0) && more}

        {counts.barred > 0 && (
          <details
            key={String(counts.free === 0)}
            open={counts.free === 0}
            onToggle={revealRows}
            className="border-line border-t"
          >
            <summary className="py-3 font-medium text-sm">{`${counts.unchecked > 0 ? `${counts.barred} of the nearest` : countOf(counts.barred, 'doctor')} cannot work it`}</summary>
            <ul aria-label="Cannot work it" className="divide-y divide-line">
              {barred.map((doctor) => (
                <DoctorRow key={doctor.id} doctor={doctor} />
              ))}
            </ul>
            {counts.barred > barred.length && more}
          </details>
        )}
      </div>
    </>
  );
}

function countWords({ free, warned, barred, unchecked }: Shortlist['counts']): string {
  if (free === 0) return 'Nobody who is free and eligible was found';

  const among = unchecked > 0 ? ` among the nearest ${free + barred}` : '';

  return `${free} free and eligible${among}${warned > 0 ? `, ${warned} with a warning` : ''}. The best fit is first`;
}

/** They would otherwise unfold below the edge of the list, out of sight. */
function revealRows({ currentTarget: details }: SyntheticEvent<HTMLDetailsElement>): void {
  if (details.open) details.parentElement?.scrollTo({ top: details.offsetTop });
}

function DoctorRow({
  doctor,
  note,
  children,
}: {
  doctor: ListedDoctor;
  note?: string;
  children?: ReactNode;
}): ReactNode {
  const { name, email, phone, facts, bar, warnings } = doctor;
  const Label = children ? 'label' : 'div';

  return (
    <li className="relative py-2 text-sm">
      <Label className={classes('flex items-start gap-3', Boolean(children) && 'cursor-pointer')}>
        {children}
        <span className="wrap-anywhere flex min-w-0 flex-1 flex-col">
          <span className="pr-32 font-medium pointer-coarse:py-1">{name}</span>
          {email && <span className="text-muted text-xs">{email}</span>}
          <span className={classes('text-xs', bar ? 'text-danger' : 'text-muted')}>
            {bar ?? facts.join(' · ')}
          </span>
          {!bar &&
            [...warnings, ...(note ? [note] : [])].map((sentence) => (
              <span key={sentence} className="text-warning text-xs">
                {sentence}
              </span>
            ))}
        </span>
      </Label>
      <span className="absolute top-1.5 right-0 pointer-coarse:top-2">
        <PhoneLink phone={phone} name={name} />
      </span>
    </li>
  );
}
