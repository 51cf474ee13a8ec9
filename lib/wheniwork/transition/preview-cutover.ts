// What a cutover would take over and leave behind, for the page and the command alike. None of it blocks one.
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { DoctorRequest, RequestKind } from '@/lib/doctor-requests/request';
import { listPending } from '@/lib/doctor-requests/views/inbox';
import { before, DAY } from '@/lib/time/spans';
import { countOf, listWords } from '@/lib/words';
import type { Mention } from './directory-changes';
import { listRolloutGaps } from './rollout-gaps';

const SIGNS_DAYS = 90;

export interface CutoverPlan {
  /** Whom a newer feature has not reached. */
  warnings: string[];
  /** Sentences about When I Work's pending requests. */
  takenOver: string[];
  /** What Locum does not carry, each with what it knows of the account's use of it. */
  leftBehind: Mention[];
}

export async function previewCutover(db: Db, now: Date): Promise<CutoverPlan> {
  const [{ newer }, pending, refusals] = await Promise.all([
    listRolloutGaps(db),
    listPending(db, now),
    countRefusals(db, now),
  ]);

  return {
    warnings: newer.map((gap) => `${gap}. Whoever lacks it can no longer use When I Work instead.`),
    takenOver: describePending(pending.map(({ request }) => request).filter(({ wiw_id }) => wiw_id !== null)),
    leftBehind: listLeftBehind(refusals),
  };
}

function describePending(requests: DoctorRequest[]): string[] {
  if (requests.length === 0) return ['As of the last scan, When I Work has no pending request to take over.'];

  const ofKind = (wanted: RequestKind): DoctorRequest[] => requests.filter(({ kind }) => kind === wanted);

  // Here each trade of a swap is a request of its own.
  const swaps = new Set(ofKind('swap').map(({ wiw_id }) => wiw_id)).size;
  const unnamed = ofKind('swap').filter(({ colleague_id }) => colleague_id === null).length;

  const [timeOff, offers, bids] = [ofKind('time_off').length, ofKind('offer').length, ofKind('bid')];
  const shiftsBidOn = new Set(bids.map(({ shift_id }) => shift_id)).size;

  const total = countOf(timeOff + offers + swaps + bids.length, 'pending request');
  const kinds = [
    timeOff > 0 && `${timeOff} for time off`,
    offers > 0 && countOf(offers, 'offer'),
    swaps > 0 && countOf(swaps, 'swap'),
    bids.length > 0 && `${countOf(bids.length, 'bid')} on ${countOf(shiftsBidOn, 'shift')}`,
  ].filter((words) => words !== false);

  return [
    `As of the last scan, Locum will take over ${total}: ${listWords(kinds)}.`,
    swaps < ofKind('swap').length && 'The inbox shows a swap once for each shift that is wanted in return.',
    unnamed > 0 &&
      `${countOf(unnamed, 'swap names', 'swaps name')} no colleague, because When I Work did not say who was asked. Nobody can accept such a swap here: decide it there first, or have its doctor ask again.`,
  ].filter((words) => words !== false);
}

function listLeftBehind(refusals: number): Mention[] {
  const signs =
    refusals > 0
      ? `Locum has seen signs of tags or scheduling rules, and cannot tell which: When I Work kept a doctor off ${countOf(refusals, 'shift')} that Locum would have allowed.`
      : `Locum cannot tell whether you use any. It cannot read them, and no take in Locum has run into one in the last ${SIGNS_DAYS} days.`;

  return [
    { subject: 'Tags', remark: `${signs} A tag will no longer keep a doctor off a shift.` },
    {
      subject: 'Scheduling rules',
      remark: `${refusals > 0 ? 'Those refusals may have come from a rule.' : 'Locum cannot tell, for the same reason.'} Only Locum's own booking rules will apply.`,
    },
    {
      subject: 'Wages',
      remark:
        'Locum cannot tell whether you keep any there, because it never stores one. Its payroll files have hours only, so save the rates first.',
    },
    {
      subject: 'Messaging',
      remark:
        'Locum cannot tell whether you use it, because it reads no messages. Chats, and the messages on requests, stay in When I Work.',
    },
  ];
}

/** The shifts that When I Work lately refused to a doctor, or still does, for a reason that Locum cannot see. */
async function countRefusals(db: Db, now: Date): Promise<number> {
  const since = before(now, SIGNS_DAYS * DAY);

  const { rows } = await sql<{ count: number }>`
    select count(*) from (
      select shift_id from takes where refusal = 'not_eligible' and created_at > ${since}
      union
      select id from shifts where refused_to <> '{}' and starts_at > ${since}
    ) refused
  `.execute(db);

  return rows[0]?.count ?? 0;
}
