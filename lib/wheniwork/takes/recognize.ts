import { sql } from 'kysely';
import { z } from 'zod';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { Claim } from '@/lib/shifts/takes/roster';
import { after, before, MINUTE, SECOND } from '@/lib/time/spans';
import { unless } from '../api/errors';
import type { Connection } from '../connection';
import type { WiwShift } from '../mirror/entities/shifts';

// When I Work does not say which row came of which request. A place may have a new id, and the office may have moved
// or unpublished it since, so it is recognized by what is new among the doctor's rows.

type OfferRow = Pick<WiwShift, 'id' | 'site_id' | 'position_id' | 'start_time' | 'end_time' | 'published'>;

export interface Offer {
  /** The open row as it was when the request left, and as it is now. */
  versions: OfferRow[];
  /** It is still open and nothing has happened to it, which shows that no place has come off it. */
  isUntouched: boolean;
}

/** How far When I Work's clock may be behind ours. */
export const CLOCK_SKEW = 2 * MINUTE;

/** A row in other hours is the place only if it was made this soon after the request left. */
const MADE_WITHIN = 15 * MINUTE;

/** The reasons in a row's history that an assignment leaves. */
const ASSIGNMENT_REASONS = ['assign', 'assign-approve', 'split'];

const history = z.object({
  history: z.array(z.object({ attributes: z.object({ reason: z.string().nullish() }) })).min(1),
});

/** Which of `rows` the take gave to its doctor, if any. */
export async function recognizePlace(
  wiw: Connection,
  claim: Claim,
  { versions, isUntouched }: Offer,
  rows: WiwShift[],
): Promise<WiwShift | undefined> {
  const theirs = rows.filter((row) => row.user_id === claim.doctor.wiw_id);
  if (theirs.length === 0) return undefined;

  const { sent_at, unrelated, ofOtherTakes } = await loadKnownRows(wiw.db, claim);
  const candidates = theirs.filter((row) => !unrelated.includes(row.id));

  // The rules made sure that the doctor had nothing in these hours, so a row in them needs no further proof. A draft
  // does, since the office may have pencilled them in.
  const inPlace =
    candidates.find((row) => versions.some((offer) => offer.id === row.id)) ??
    candidates.find((row) =>
      versions.some((offer) => sharesHours(offer, row) && (row.published || !offer.published)),
    );
  if (inPlace || isUntouched) return inPlace;

  for (const row of candidates.filter(({ id }) => !ofOtherTakes.includes(id))) {
    const mayBeIt =
      versions.some((offer) => sharesHours(offer, row)) ||
      (wasMadeAbout(sent_at, row) &&
        versions.some((offer) => offer.site_id === row.site_id || offer.position_id === row.position_id) &&
        !(await matchesAnotherOffer(wiw.db, claim, row)));
    if (!mayBeIt) continue;

    if (await cameOfAssignment(wiw, row)) return row;
    await noteUnrelated(wiw.db, claim, row);
  }

  return undefined;
}

/** Whether the row is better explained as a place of a shift that was there before, or that the doctor also asked for. */
async function matchesAnotherOffer(
  db: Db,
  { takeId, shift, doctor }: Claim,
  row: WiwShift,
): Promise<boolean> {
  const wasThereBefore = sql<boolean>`
    shifts.created_at < (select created_at - make_interval(secs => ${CLOCK_SKEW / SECOND}) from takes where id = ${takeId})`;
  const askedFor = db.selectFrom('takes').select('shift_id').where('doctor_id', '=', doctor.id);

  const other = await db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select('shifts.id')
    .where('shifts.id', '<>', shift.id)
    .where('shifts.wiw_id', 'is distinct from', row.id)
    .where('starts_at', '=', row.start_time)
    .where('ends_at', '=', row.end_time)
    .where((eb) => eb.fn.coalesce('hospitals.wiw_id', eb.lit(0)), '=', row.site_id)
    .where((eb) => eb.or([wasThereBefore, eb('shifts.id', 'in', askedFor)]))
    .limit(1)
    .executeTakeFirst();

  return other !== undefined;
}

function wasMadeAbout(sentAt: Date, { created_at }: WiwShift): boolean {
  return (
    !created_at || (created_at >= before(sentAt, CLOCK_SKEW) && created_at <= after(sentAt, MADE_WITHIN))
  );
}

function sharesHours(offer: OfferRow, row: WiwShift): boolean {
  return row.site_id === offer.site_id && row.start_time < offer.end_time && offer.start_time < row.end_time;
}

interface KnownRows {
  sent_at: Date;
  /** When I Work's ids of the rows that cannot be the place. */
  unrelated: number[];
  /** Those of the rows that the doctor's other takes have got, or are asking for. */
  ofOtherTakes: number[];
}

async function loadKnownRows(db: Db, { takeId, doctor }: Claim): Promise<KnownRows> {
  const take = await db.selectFrom('takes').selectAll().where('id', '=', takeId).executeTakeFirstOrThrow();

  const others = await db
    .selectFrom('takes')
    .select((eb) => ['id', eb.fn.coalesce('taken_shift_id', 'shift_id').as('shift_id'), 'state'])
    .where('doctor_id', '=', doctor.id)
    .where('id', '<>', takeId)
    .where('state', 'in', ['sent', 'taken'])
    // For a take that has ended, this is when it did. What older takes got is among the unrelated already.
    .where('check_at', '>', before(take.created_at, CLOCK_SKEW))
    .execute();

  const listWiwIds = async (ids: number[]): Promise<number[]> =>
    (await db.selectFrom('shifts').select('wiw_id').where('id', '=', anyOf(ids)).execute()).flatMap(
      (shift) => shift.wiw_id ?? [],
    );
  const takenSince = others.filter(({ id, state }) => id > takeId && state === 'taken');

  return {
    sent_at: take.sent_at ?? take.created_at,
    unrelated: await listWiwIds([
      ...(take.unrelated_shift_ids ?? []),
      ...takenSince.map((it) => it.shift_id),
    ]),
    ofOtherTakes: await listWiwIds(others.map((other) => other.shift_id)),
  };
}

/** Tells a place that was moved from a shift that the office made for the doctor. With no history, it may be either. */
async function cameOfAssignment({ client }: Connection, row: WiwShift): Promise<boolean> {
  const answer = await client('urgent')
    .read(`/2/shifts/${row.id}/history`)
    .catch(unless('not_found', 'forbidden', 'rejected'));
  const reasons = history
    .safeParse(answer?.body)
    .data?.history.map(({ attributes }) => attributes.reason ?? '');
  if (!reasons) return true;

  // A take in When I Work's own app splits a row too.
  return !reasons.includes('take') && reasons.some((reason) => ASSIGNMENT_REASONS.includes(reason));
}

/** So that its history is read only once. */
async function noteUnrelated(db: Db, { takeId }: Claim, row: WiwShift): Promise<void> {
  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('takes')
      .set({
        unrelated_shift_ids: sql`unrelated_shift_ids || array(select id from shifts where wiw_id = ${row.id})`,
      })
      .where('id', '=', takeId)
      .execute(),
  );
}
