import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { countUndelivered } from '@/lib/outbox/list-undelivered';
import { before, DAY } from '@/lib/time/spans';
import { agoWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';
import { findDecidingCheck } from '../check/check';
import { readParity } from '../parity/report';
import type { Freshness } from '../scans/freshness';
import { listHolds } from '../scans/holds';
import { SCAN_WORDS } from '../scans/kinds';
import { previewReturn } from './go-back';
import { listRolloutGaps } from './rollout-gaps';

/** A parity run older than this no longer counts. */
const PARITY_MAX_AGE = 2 * DAY;

export interface Condition {
  title: string;
  isMet: boolean;
  detail: string;
}

interface Facts {
  db: Db;
  scans: Freshness[];
  now: Date;
}

type Test = (facts: Facts) => Promise<Condition>;

const scansHealthy: Test = async ({ db, scans }) => {
  const behind = scans
    .filter(({ freshAt, isStale }) => !freshAt || isStale)
    .map(({ kind }) => SCAN_WORDS[kind].name);
  const trouble = [
    behind.length > 0 && `Behind: ${behind.join(', ')}.`,
    (await listHolds(db)).length > 0 && 'Deletions are being held.',
  ].filter(Boolean);

  return {
    title: 'Scans are healthy',
    isMet: trouble.length === 0,
    detail: trouble.join(' ') || 'All three are fresh.',
  };
};

const checkPassed: Test = async ({ db, now }) => {
  const check = await findDecidingCheck(db);
  const detail = check
    ? `${check.has_written ? 'The writing check' : 'It'} ${check.has_passed ? 'passed' : 'failed'} ${agoWords(check.ran_at, now)}.`
    : 'It has not been run.';

  return { title: 'The API check has passed', isMet: check?.has_passed ?? false, detail };
};

const outboxEmpty: Test = async ({ db }) => {
  const { waiting, parked } = await countUndelivered(db, 'push');

  return {
    title: 'The outbox is empty',
    isMet: waiting + parked === 0,
    detail: `${countOf(waiting, 'change')} waiting, ${parked} parked.`,
  };
};

const takesSettled: Test = async ({ db }) => {
  const takes = await db
    .selectFrom('takes')
    .select('id')
    .where(sql<boolean>`state in ('claimed', 'sent')`)
    .execute();

  return {
    title: 'No take is unconfirmed',
    isMet: takes.length === 0,
    detail: `${countOf(takes.length, 'take')} in flight.`,
  };
};

const parityClean: Test = async ({ db, now }) => {
  const {
    runs: [latest],
    outstanding,
  } = await readParity(db, 1);
  const isRecent = latest !== undefined && latest.ran_at > before(now, PARITY_MAX_AGE);
  const detail = latest
    ? `${countOf(outstanding, 'difference')}, compared ${agoWords(latest.ran_at, now)}.`
    : 'It has not been compared.';

  return { title: 'Parity is clean', isMet: isRecent && outstanding === 0, detail };
};

const rolledOut: Test = async ({ db }) => {
  const { first, newer } = await listRolloutGaps(db);
  const isMet = first.length === 0;

  // A gap in a newer feature is only a warning, which `previewCutover` gives.
  return {
    title:
      isMet && newer.length > 0 ? 'The first five features are at everyone' : 'Every feature is at everyone',
    isMet,
    detail: isMet ? 'Nobody is left out of them.' : `${first.join(', ')}.`,
  };
};

const nothingToSendBack: Test = async ({ db }) => {
  const { shifts, entries, timeOff, heldBack } = await previewReturn(db);
  const isMet = shifts + entries + timeOff + heldBack === 0;

  return {
    title: 'Nothing is waiting to be sent back',
    isMet,
    detail: isMet
      ? 'No shift, time entry or time off has changed.'
      : 'Mirror writes nothing, so go through coexist.',
  };
};

/** What must hold for nothing to be lost in the very moment of a cutover. */
export const NOTHING_IN_FLIGHT: Test[] = [outboxEmpty, takesSettled];

function listTests(from: Mode, to: Mode): Test[] {
  if (from === 'standalone') return to === 'mirror' ? [nothingToSendBack, outboxEmpty] : [];
  if (to === 'mirror') return NOTHING_IN_FLIGHT;

  return to === 'coexist'
    ? [scansHealthy, checkPassed]
    : [scansHealthy, checkPassed, ...NOTHING_IN_FLIGHT, parityClean, rolledOut];
}

/** The checklist for one step. */
export function listConditions(db: Db, scans: Freshness[], from: Mode, to: Mode): Promise<Condition[]> {
  return Promise.all(listTests(from, to).map((test) => test({ db, scans, now: new Date() })));
}

/** Undefined when every condition is met. */
export function unmetWords(conditions: Condition[]): string | undefined {
  const unmet = conditions.filter(({ isMet }) => !isMet);

  return unmet.length > 0
    ? `Not ready. ${unmet.map(({ title, detail }) => `${title}: no. ${detail}`).join(' ')}`
    : undefined;
}
