import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { NoticeType } from '@/lib/notices/notice';
import { isTakeableAt } from '../cover/cover';
import { selectDetails, shiftWords } from '../details';

export const FORBIDDEN_TAKE_ADVICE =
  "Locum's login there may lack permission. Check that it works and is an admin's or a manager's, and give the doctor the shift.";

export interface ForbiddenTake {
  shiftId: number;
  doctorId: number;
  sentence: string;
}

/** The doctors who wanted a shift that is still open, and whom Locum was not permitted to give it. */
export async function listForbiddenTakes(db: Db, now: Date): Promise<ForbiddenTake[]> {
  const takes = await db
    .selectFrom('takes')
    .innerJoin('shifts', 'shifts.id', 'takes.shift_id')
    .innerJoin('people', 'people.id', 'takes.doctor_id')
    .select(['shifts.id as shiftId', 'people.id as doctorId', 'people.name', 'starts_at'])
    .distinct()
    .where('refusal', '=', sql.lit('wiw_refused'))
    .where('status', '=', sql.lit('open'))
    .where(isTakeableAt(now))
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom('shifts as held')
            .select('held.id')
            .whereRef('held.doctor_id', '=', 'people.id')
            .where('held.cancelled_at', 'is', null)
            .whereRef('held.starts_at', '=', 'shifts.starts_at'),
        ),
      ),
    )
    .orderBy('starts_at')
    .limit(100)
    .execute();

  const shifts = await selectDetails(db)
    .where('shifts.id', '=', anyOf(takes.map(({ shiftId }) => shiftId)))
    .execute();

  return takes.flatMap(({ shiftId, doctorId, name }) =>
    shifts
      .filter(({ id }) => id === shiftId)
      .map((shift) => ({
        shiftId,
        doctorId,
        sentence: `${name} could not take ${shiftWords(shift)}, because When I Work would not let Locum assign it.`,
      })),
  );
}

export const takeRefusedNotice: NoticeType<'take-refused'> = {
  topic: ({ shiftId, doctorId }) => `take refused ${shiftId} ${doctorId}`,

  async word(about, { db, now }) {
    const takes = await listForbiddenTakes(db, now);
    const take = takes.find(
      ({ shiftId, doctorId }) => shiftId === about.shiftId && doctorId === about.doctorId,
    );
    if (!take) return undefined;

    return {
      subject: 'When I Work refused a take',
      heading: 'A doctor could not take a shift',
      paragraphs: [take.sentence, FORBIDDEN_TAKE_ADVICE],
      action: { label: 'See the shift', url: `/admin/shifts/${take.shiftId}` },
      footnote: 'Every admin gets this, once for each doctor and shift.',
    };
  },
};
