import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { firstBar, loadChecker } from '../booking/check';
import { listWarnings } from '../desk/doctor-warnings';
import type { Shift } from '../shift';
import { loadDraftClashes } from './draft-clashes';

export interface Objections {
  bar?: string;
  warnings: string[];
}

/** Returns the function that says what stands against the doctor of any of these drafts. */
export async function loadDraftChecker(db: Db, drafts: Shift[]): Promise<(draft: Shift) => Objections> {
  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('id', '=', anyOf([...new Set(drafts.flatMap(({ doctor_id }) => doctor_id ?? []))]))
    .execute();
  const byId = new Map(doctors.map((doctor) => [doctor.id, doctor]));

  const check = await loadChecker(db, doctors, drafts, { by: 'office' });
  const findDraftClash = await loadDraftClashes(db, doctors, drafts);

  return (draft) => {
    const doctor = byId.get(draft.doctor_id ?? 0);
    if (!doctor) return { warnings: [] };

    const findings = check(doctor, draft);

    return {
      bar: firstBar(findings)?.sentence,
      warnings: listWarnings(findings).concat(findDraftClash(doctor, draft) ?? []),
    };
  };
}
