import type { Wording } from '@/lib/notices/notice';
import { DAY, HOUR, SECOND } from '@/lib/time/spans';
import { isAboutAny, isUrgent } from './urgency';

export interface WebPushMessage {
  /** What `public/web-push.js` shows. A second one with the same tag replaces the first. */
  notification: { title: string; body: string; url: string; tag: string };
  /** How long the push service keeps it for a phone that is off. */
  lifetimeSeconds: number;
  isUrgent: boolean;
}

/** With the tag and the encryption, these come to under 3 kB. */
const MOST_BYTES = { title: 200, body: 1500, url: 800 };

const LIFETIME = { longest: 28 * DAY, undated: 3 * DAY, begun: HOUR };

/** A lock screen shows the first lines only, and these need no label. */
const LEADING_FACTS = ['When', 'Shift', 'Where'];

/** One message for all of a person's notices. */
export function composeMessage(wordings: Wording[], tag: string, now: Date): WebPushMessage {
  const urgent = wordings.filter((wording) => isUrgent(wording, now));
  const { title, lines, url } = describe([...new Set([...urgent, ...wordings])]);

  return {
    notification: {
      title: cut(title, MOST_BYTES.title),
      body: cut(lines.join('\n'), MOST_BYTES.body),
      url: url && countBytes(url) <= MOST_BYTES.url ? url : chooseOverview(wordings),
      tag,
    },
    lifetimeSeconds: Math.floor(chooseLifetime(wordings, now) / SECOND),
    isUrgent: urgent.length > 0,
  };
}

function describe(wordings: Wording[]): { title: string; lines: string[]; url?: string } {
  const [only, second] = wordings;
  if (!only || second)
    return { title: `${wordings.length} updates`, lines: wordings.map(({ subject }) => subject) };

  const { heading, paragraphs, facts = [], action } = only;
  const leading = facts.filter(([label]) => LEADING_FACTS.includes(label));
  const others = facts.filter((fact) => !leading.includes(fact));

  const lines = [
    ...leading.map(([, value]) => value.replaceAll('\n', ', ')),
    ...paragraphs,
    ...others.map(([label, value]) => `${label}: ${value}`),
  ];

  return { title: heading, lines, url: action?.url };
}

/** The list of notices leaves out the office's alerts. */
function chooseOverview(wordings: Wording[]): string {
  const hasAlert = wordings.some(({ sources = [] }) => sources.some(({ to }) => to === 'office'));

  return hasAlert ? '/admin' : '/notices';
}

/** As long as any of them is of use, except that a reminder never arrives after its shift has started. */
function chooseLifetime(wordings: Wording[], now: Date): number {
  const lifetimes = wordings.map((wording) => measureUse(wording, now));
  const reminders = wordings
    .filter((wording) => isAboutAny(wording, ['reminder']))
    .map(({ at = now }) => Math.max(0, at.getTime() - now.getTime()));

  return Math.min(Math.max(...lifetimes), ...reminders, LIFETIME.longest);
}

function measureUse(wording: Wording, now: Date): number {
  if (!wording.at) return LIFETIME.undated;

  const untilStart = wording.at.getTime() - now.getTime();
  if (untilStart <= 0) return LIFETIME.begun;

  // Cover is still wanted once the shift has begun.
  return isAboutAny(wording, ['cover-asked']) ? Math.max(untilStart, LIFETIME.begun) : untilStart;
}

/** Cuts between characters as a reader sees them, so that no emoji is split. */
function cut(text: string, mostBytes: number): string {
  if (countBytes(text) <= mostBytes) return text;

  let room = mostBytes - countBytes('…');

  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    room -= countBytes(segment);
    if (room < 0) return `${text.slice(0, index)}…`;
  }

  return text;
}

/** As JSON writes it, without the quotes. */
function countBytes(text: string): number {
  return Buffer.byteLength(JSON.stringify(text)) - 2;
}
