import { dayWords, nearDayWords, type SpanWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { countOf } from '@/lib/words';
import { firstBar } from '../booking/check';
import type { Finding } from '../booking/rule';
import type { Briefing } from '../briefing';
import { placeWords } from '../details';
import { describeTick } from '../take-several/describe-tick';
import type { Tick } from '../take-several/tick';
import type { ListedShift } from './find-page';
import type { Shopper } from './offers';
import { writeKey } from './order';

/** A card, in finished words. Of any other doctor it holds only the name of one who offers it. */
export interface Offer {
  id: number;
  /** Its place in the list. Keys sort as text, and one serves as the cursor for the next page. */
  key: string;
  day: string;
  heading: string;
  /** In a list that is sorted by distance, the cards stand under this instead. */
  distanceHeading?: string;
  hospital: string;
  isStarred?: boolean;
  town: string;
  position: string | null;
  when: SpanWords;
  places: number;
  miles: number | null;
  needsApproval: boolean;
  /** The colleague who has it, and offers it. */
  offeredBy?: string;
  /** The doctor has a bid on it. */
  isRequested?: boolean;
  /** Why the doctor cannot take it. */
  clash?: string;
  /** What to think of before taking it. */
  warnings?: string[];
  /** @deprecated The first of `warnings`. */
  warning?: string;
  /** So that its page opens at once. */
  briefing: Briefing;
  /** Only if the doctor can take it directly, and so along with others. */
  tick?: Tick;
}

export function describeOffer(shift: ListedShift, { doctor, now }: Shopper, briefing: Briefing): Offer {
  const { distance } = shift.cursor;
  // From the figure that the list is sorted by, so that the cards under one heading are always together.
  const miles =
    shift.miles === null ? null : Math.round(distance === undefined ? shift.miles : distance / 100);

  return {
    id: shift.id,
    key: writeKey(shift.cursor),
    day: shift.starts_on,
    heading: dayHeading(shift, now),
    distanceHeading: distance === undefined ? undefined : distanceHeading(miles),
    hospital: placeWords(shift),
    isStarred: doctor.starred_hospital_ids.some((id) => id === shift.hospital_id) || undefined,
    town: shift.town || shift.region || '',
    position: shift.position,
    when: briefing.when,
    places: shift.places,
    miles,
    needsApproval: shift.needs_approval && shift.doctor_id === null,
    offeredBy: shift.holder ?? undefined,
    isRequested: shift.is_requested || undefined,
    briefing,
    tick: canBeTicked(shift) ? describeTick(shift) : undefined,
    ...cautionsFrom(shift.findings),
  };
}

function canBeTicked({ doctor_id, needs_approval, findings }: ListedShift): boolean {
  return doctor_id === null && !needs_approval && !firstBar(findings);
}

/** An offer that is barred shows no warnings. */
function cautionsFrom(findings: Finding[]): Pick<Offer, 'clash' | 'warnings' | 'warning'> {
  const bar = firstBar(findings);
  if (bar) return { clash: bar.sentence };

  const warnings = findings.map(({ sentence }) => sentence);
  return warnings[0] ? { warnings, warning: warnings[0] } : {};
}

function dayHeading({ starts_on, zone }: ListedShift, now: Date): string {
  const today = dayAt(now, zone);

  return [nearDayWords(starts_on, today), dayWords(starts_on, today)].filter(Boolean).join(',\n');
}

function distanceHeading(miles: number | null): string {
  if (miles === null) return 'Distance not known';

  return miles === 0 ? 'Under a mile' : `${countOf(miles, 'mile')} away`;
}
