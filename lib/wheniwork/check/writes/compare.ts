import { isSameValue } from '@/lib/records';
import { FIELD_WORDS, FIELDS, type Field, type Fields, type ScratchRecord } from './records';

/** What a write is meant to do. */
export interface Intent {
  type: ScratchRecord['type'];
  /** To `move` a place may split, merge or renumber the rows of its shift. */
  action: 'make' | 'change' | 'move' | 'remove';
  /** Of the record that it is about, unless it makes one. */
  id?: number;
  /** What that record must show afterwards. */
  wanted?: Fields;
  /** What else may change on it, which the probe looks at itself. */
  alongWith?: Field[];
}

export interface Comparison {
  before: ScratchRecord[];
  after: ScratchRecord[];
}

export interface SideEffect {
  words: string;
  isHarmful: boolean;
}

/** What a new record should show unless it is told otherwise. */
const BLANK: Fields = {
  notified_at: null,
  acknowledged: false,
  linked_users: null,
  requires_openshift_approval: false,
  is_shared: false,
  is_approved: false,
};

const HARMLESS: Field[] = [
  'block_id',
  'break_ids',
  'notified_at',
  'alerted',
  'acknowledged',
  'color',
  'shiftchain_key',
];

/** These matter only while a shift is open. */
const TERMS: Field[] = ['linked_users', 'requires_openshift_approval', 'is_shared'];

/** In a sentence: how the write fell short, if it did. */
export function findShortfall(intent: Intent, { before, after }: Comparison): string | undefined {
  if (intent.action === 'move') return undefined;

  const subject = after.find((record) => isSubject(intent, record, before));
  if (intent.action === 'remove') return subject && 'It answered with success, but it is still there.';
  if (!subject) return `It answered with success, but the ${intent.type} is not there.`;

  const missed = listDiffering(intent.wanted ?? {}, subject.fields).map((field) => FIELD_WORDS[field]);

  return missed.length > 0 ? `It answered with success, but not as asked: ${missed.join(', ')}.` : undefined;
}

/** Whatever differs, on any scratch record, that the write did not ask for. */
export function listUnasked(intent: Intent, { before, after }: Comparison): SideEffect[] {
  const made = intent.action === 'make' && after.find((record) => isSubject(intent, record, before));
  const isMoved = ({ type }: ScratchRecord): boolean => intent.action === 'move' && type === 'shift';

  const changes = after.flatMap((record) => {
    const was = findSame(record, before);
    if (was) return listChanges(intent, was.fields, record, record.id === intent.id || isMoved(record));
    if (record === made) return listChanges(intent, BLANK, record, true);

    // A row that is split off has breaks of its own.
    const { break_ids: _, ...original } = before.find((old) => isSubject(intent, old, before))?.fields ?? {};
    if (isMoved(record)) return listChanges(intent, original, record, true);

    // An account may deduct a break from each time by itself.
    return { words: `a ${record.type} appeared`, isHarmful: record.type !== 'break' };
  });

  const isRemoved = (record: ScratchRecord): boolean =>
    intent.action === 'remove' &&
    (isSubject(intent, record, before) || (intent.type === 'time' && record.type === 'break'));

  const lost = before.filter((record) => !findSame(record, after) && !isMoved(record) && !isRemoved(record));

  return [...changes, ...lost.map(({ type }) => ({ words: `a ${type} went`, isHarmful: true }))];
}

function listChanges(intent: Intent, was: Fields, record: ScratchRecord, isAskedOf: boolean): SideEffect[] {
  const { type, fields } = record;
  const asked =
    isAskedOf && type === intent.type
      ? [...Object.keys(intent.wanted ?? {}), ...(intent.alongWith ?? [])]
      : [];

  return listDiffering(was, fields)
    .filter((field) => fields[field] !== undefined && !asked.includes(field))
    .map((field) => ({
      words: describeChange(intent, record, field),
      isHarmful: TERMS.includes(field) ? fields.user_id === 0 : !HARMLESS.includes(field),
    }));
}

function listDiffering(expected: Fields, found: Fields): Field[] {
  return FIELDS.filter((field) => field in expected && !isSameValue(expected[field], found[field]));
}

function isSubject({ type, action, id }: Intent, record: ScratchRecord, before: ScratchRecord[]): boolean {
  return record.type === type && (action === 'make' ? !findSame(record, before) : record.id === id);
}

function findSame({ type, id }: ScratchRecord, records: ScratchRecord[]): ScratchRecord | undefined {
  return records.find((other) => other.type === type && other.id === id);
}

function describeChange(intent: Intent, { type, fields }: ScratchRecord, field: Field): string {
  // Locum reads a notice as an approval, so it matters which way this went.
  const direction = field === 'notified_at' ? ` (${fields.notified_at ? 'set' : 'cleared'})` : '';
  const words = `${FIELD_WORDS[field]}${direction}`;

  return type === intent.type
    ? words
    : words.replace(/\bits\b/, `the ${type}'s`).replace(/\bit\b/, `the ${type}`);
}
