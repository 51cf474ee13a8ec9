import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { PROFILE_FIELDS } from '@/lib/hospitals/profile/profile';
import { writeProfile } from '@/lib/hospitals/profile/save-profile';
import { saveHospital } from '@/lib/hospitals/save-hospital';
import { paced } from '@/lib/pace';
import { isSameValue } from '@/lib/records';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { Saving } from '../kind';
import type { NamedList } from '../names/named-list';
import { refuseOverRow } from '../row';
import type { PlannedHospital } from './plan-row';

const CHANGED_MEANWHILE = {
  refused: 'stale',
  message: 'One of these hospitals has just been changed, so nothing was saved. Look again.',
};

export async function saveHospitals(
  tx: Tx,
  acting: Acting,
  regions: NamedList,
  planned: PlannedHospital[],
  { onSaved }: Saving,
): Promise<Refusal | undefined> {
  if (!(await lockAsPlanned(tx, planned))) return CHANGED_MEANWHILE;

  const refusal = await regions.create(
    tx,
    planned.map(({ form }) => form?.region_id),
  );
  if (refusal) return refusal;

  for (const one of planned) {
    const saved = await saveOne(tx, acting, regions, one);
    if (isRefusal(saved)) return refuseOverRow(one.row, saved);

    onSaved(1);
  }

  return undefined;
}

/** The forms were filled from the hospitals as they were read, and would write over an edit made since. */
async function lockAsPlanned(tx: Tx, planned: PlannedHospital[]): Promise<boolean> {
  const read = new Map(planned.flatMap(({ before }) => (before ? [[before.id, before]] : [])));
  const locked = await tx
    .selectFrom('hospitals')
    .selectAll()
    .where('id', '=', anyOf([...read.keys()]))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();

  for await (const hospital of paced(locked)) {
    const before = read.get(hospital.id);
    if (!isSameValue(before, { ...before, ...hospital })) return false;
  }

  return true;
}

async function saveOne(
  tx: Tx,
  acting: Acting,
  regions: NamedList,
  { before, form, profile }: PlannedHospital,
): Promise<unknown> {
  const hospital = form
    ? await saveHospital(tx, acting, before?.id ?? null, {
        ...form,
        region_id: regions.settle(form.region_id),
      })
    : before;
  if (!hospital || isRefusal(hospital)) return hospital;

  return PROFILE_FIELDS.some((field) => profile[field] !== hospital[field])
    ? writeProfile(tx, hospital.id, profile)
    : hospital;
}
