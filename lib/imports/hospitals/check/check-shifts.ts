import { anyOf } from '@/db/bulk';
import { tentatively } from '@/db/savepoint';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { askAboutClosing, listShiftsAfterClosing } from '@/lib/hospitals/closing/question';
import { listComingShifts, listDoctorIds } from '@/lib/hospitals/edit/coming-shifts';
import type { Draft } from '@/lib/hospitals/edit/draft';
import { listCauses, watchCoverage } from '@/lib/hospitals/edit/uncovering';
import { isNewAddress } from '@/lib/hospitals/new-address/announce';
import { saveDraft } from '@/lib/hospitals/save-hospital';
import { askAboutShifts } from '@/lib/hospitals/zone-change/question';
import { listAffectedShifts } from '@/lib/hospitals/zone-change/zone-change';
import { listReached } from '@/lib/notices/notify';
import type { Refusal } from '@/lib/refusal';
import { isHeld } from '@/lib/shifts/shift';
import { countOf } from '@/lib/words';
import type { HospitalRow } from '../layout';

export type ShiftCheck = (row: HospitalRow, draft: Draft) => Promise<void>;

/** A file cannot answer what the form asks about a hospital's shifts, so a change that raises a question is wrong. */
export async function loadShiftCheck(tx: Tx, acting: Acting): Promise<ShiftCheck> {
  const busy = await tx
    .selectFrom('shifts')
    .select('hospital_id')
    .distinct()
    .where('ends_at', '>', acting.now)
    .execute();
  const busyIds = new Set(busy.map(({ hospital_id }) => hospital_id));

  return async (row, draft) => {
    const { before, facts } = draft;
    if (!before || !busyIds.has(before.id)) return;

    const question = await findQuestion(tx, acting, draft);
    if (question)
      return row.reject(
        undefined,
        `${question.message} Make this change on the hospital's page, which asks what to do about that.`,
      );

    if (isNewAddress(before.address, facts.address)) await warnOfNotices(tx, row, before.id, acting.now);
  };
}

async function warnOfNotices(tx: Tx, row: HospitalRow, hospitalId: number, now: Date): Promise<void> {
  const ids = listDoctorIds((await listComingShifts(tx, hospitalId, now)).filter(isHeld));
  const doctors = await tx.selectFrom('people').selectAll().where('id', '=', anyOf(ids)).execute();

  const { size: told } = await listReached(tx, doctors, 'hospital-moved');
  const untold = doctors.length - told;

  if (told > 0) row.warn(`${countOf(told, 'doctor')} booked there will be told of the new address.`);
  if (untold > 0)
    row.warn(
      `No notice would reach ${countOf(untold, 'doctor')} booked there, so tell them of the new address yourself.`,
    );
}

async function findQuestion(tx: Tx, { mode, now }: Acting, draft: Draft): Promise<Refusal | undefined> {
  const stranded = await listShiftsAfterClosing(tx, draft, now);
  if (stranded.length > 0) return askAboutClosing(tx, stranded, mode);

  const { zoneChange } = draft;
  const affected = zoneChange ? await listAffectedShifts(tx, zoneChange, now) : [];
  if (zoneChange && affected.length > 0) return askAboutShifts(tx, zoneChange, affected, mode);

  return listCauses(draft).length > 0 ? findUncovering(tx, draft, now) : undefined;
}

/** The booking rules read the hospital from the database, so it is saved for a moment. A new region cannot be yet. */
async function findUncovering(tx: Tx, draft: Draft, now: Date): Promise<Refusal | undefined> {
  const askAboutCoverage = await watchCoverage(tx, draft, now);
  const facts = { ...draft.facts, region_id: draft.before?.region_id ?? null };

  return tentatively(
    tx,
    async () => {
      await saveDraft(tx, { ...draft, facts }, now);

      return askAboutCoverage();
    },
    () => false,
  );
}
