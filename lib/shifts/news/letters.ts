import type { ProfileWords } from '@/lib/hospitals/profile/words';
import type { Letter } from '@/lib/mail/letter';
import { FOR_ADMINS } from '@/lib/notices/footnotes';
import { dayWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { placeWords, type ShiftDetails, whenWords } from '../details';
import type { News } from './news';

type Body = Omit<Letter, 'footnote'> & { at?: Date };

type Wording = (shift: ShiftDetails) => { heading: string; paragraph: string };

type Occasion = News['kind'] | 'called-off' | 'released' | 'release-failed';

const WORDING: Record<Occasion, Wording> = {
  taken: ({ approved_at }) => ({
    heading: 'This shift is yours',
    paragraph: approved_at
      ? 'It is confirmed.'
      : 'The office still has to approve it. Until then it is held for you.',
  }),
  approved: () => ({ heading: 'Your shift is confirmed', paragraph: 'The office has approved it.' }),
  changed: ({ may_give_back }) => ({
    heading: 'Your shift has changed',
    paragraph: may_give_back
      ? 'If it no longer suits you, you may give it back at any time before it starts.'
      : 'If it no longer suits you, tell the office.',
  }),
  cancelled: () => ({
    heading: 'Your shift is cancelled',
    paragraph: 'It is no longer on your schedule, and you are not expected there.',
  }),
  'called-off': () => ({
    heading: 'You are off this shift',
    paragraph: 'The office has noted that you cannot work it. It is no longer on your schedule.',
  }),
  released: () => ({
    heading: 'You gave this shift back',
    paragraph: 'It is no longer on your schedule, and you are not expected there.',
  }),
  'release-failed': () => ({
    heading: 'This shift is still yours',
    paragraph:
      'You gave it back, but that did not go through, so you are expected there. If you cannot work it, tell the office now.',
  }),
};

export function newsLetter(kind: Occasion, shift: ShiftDetails, before?: ShiftDetails): Body {
  const { heading, paragraph } = WORDING[kind](shift);
  const earlier = before ? listEarlierTerms(shift, before) : [];

  return {
    subject: `${heading}: ${whenWords(shift).day} at ${placeWords(shift)}`,
    heading,
    paragraphs: [paragraph],
    facts: [...listShiftFacts(shift), ...earlier],
    at: before && before.starts_at < shift.starts_at ? before.starts_at : shift.starts_at,
  };
}

/** `known` is how the doctor last heard of it, if it moved after that. That is the day on which they might turn up. */
export function lossLetter(
  shift: ShiftDetails,
  known?: ShiftDetails,
  cause: 'cancelled' | 'called-off' = 'cancelled',
): Body {
  const letter = newsLetter(cause, known ?? shift);
  const later: Body['facts'] = known
    ? [['It had moved to', `${fullWhenWords(shift)} at ${placeWords(shift)}`]]
    : [];

  return { ...letter, facts: [...(letter.facts ?? []), ...later] };
}

export function lateTakeLetter(shift: ShiftDetails, clash?: string): Body {
  const { paragraphs, facts } = newsLetter('taken', shift);
  const heading = 'This shift is yours after all';

  return {
    subject: `${heading}: ${whenWords(shift).day} at ${placeWords(shift)}`,
    heading,
    paragraphs: [
      'We told you that your take had not gone through, but it arrived late. If you can no longer work it, tell the office now.',
      ...(clash ? [clash] : paragraphs),
    ],
    facts,
    at: shift.starts_at,
  };
}

const CAUSES = {
  'late take': 'The doctor was told that their take had failed, and it went through afterwards.',
  'discarded change':
    "A change was discarded from the outbox, so the shift went back to When I Work's version.",
};

export function barredBookingLetter(
  shift: ShiftDetails,
  cause: keyof typeof CAUSES,
  problem: string,
): Letter {
  const heading = 'A booking needs sorting out';

  return {
    subject: `${heading}: ${whenWords(shift).day} at ${placeWords(shift)}`,
    heading,
    paragraphs: [CAUSES[cause], problem],
    facts: listShiftFacts(shift),
    action: { label: 'Open the shift', url: `/admin/shifts/${shift.id}` },
    footnote: FOR_ADMINS,
  };
}

export function reminderLetter(shift: ShiftDetails, profile: ProfileWords = {}): Body {
  const { day, hours } = whenWords(shift);
  const arrival = keepFilled([
    ['Parking', profile.parking],
    ['Ask for', profile.askFor],
    ['Their phone', profile.phone?.words],
  ]);

  return {
    subject: `Reminder: ${day}, ${hours} at ${placeWords(shift)}`,
    heading: 'Your shift is coming up',
    paragraphs: shift.approved_at ? [] : ['The office has not approved it yet.'],
    facts: [...listShiftFacts(shift), ...arrival],
    at: shift.starts_at,
  };
}

export function listShiftFacts(shift: ShiftDetails): [string, string][] {
  return keepFilled([
    ['When', fullWhenWords(shift)],
    ['Where', [placeWords(shift), shift.address].filter(Boolean).join('\n')],
    ['Position', shift.position],
    ['Notes', shift.notes],
  ]);
}

function keepFilled(facts: [string, string | null | undefined][]): [string, string][] {
  return facts.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

/** Only what differs. */
export function listEarlierTerms(shift: ShiftDetails, before: ShiftDetails): [string, string][] {
  const breakWords = ({ break_minutes }: ShiftDetails): string =>
    break_minutes ? `${break_minutes} min` : 'none';

  const terms: [label: string, words: (shift: ShiftDetails) => string][] = [
    ['It was', (version) => `${fullWhenWords(version)} at ${placeWords(version)}`],
    ['The position was', ({ position }) => position ?? 'none'],
    ['The region was', ({ region }) => `${region ?? 'none'}, and is now ${shift.region ?? 'none'}`],
    ['The break was', (version) => `${breakWords(version)}, and is now ${breakWords(shift)}`],
  ];

  return terms.flatMap(([label, words]) => (words(before) === words(shift) ? [] : [[label, words(before)]]));
}

function fullWhenWords(shift: ShiftDetails): string {
  const { hours, zone, length } = whenWords(shift);
  const day = dayWords(dayAt(shift.starts_at, shift.zone), dayAt(new Date(), shift.zone));

  return `${day}, ${hours} ${zone}, ${length}`;
}

/** @deprecated Use `listShiftFacts`. */
export const factsOf = listShiftFacts;
