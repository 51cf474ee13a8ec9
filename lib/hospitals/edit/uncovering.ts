import type { Db } from '@/db/client';
import { listUncoveredAt } from '@/lib/credentials/uncovered';
import { fingerprintOf } from '@/lib/fingerprint';
import { stateName } from '@/lib/geography/states';
import type { Refusal } from '@/lib/refusal';
import { countOf, listWords } from '@/lib/words';
import { countByDoctor, type DoctorCount } from './coming-shifts';
import type { Draft } from './draft';

export interface Uncovering extends Refusal<'uncovers'> {
  stamp: string;
  doctors: DoctorCount[];
}

/** Call it before saving a draft. Afterwards, the function that it returns asks about bookings that lost their cover. */
export async function watchCoverage(
  db: Db,
  draft: Draft,
  now: Date,
): Promise<() => Promise<Uncovering | undefined>> {
  const { before } = draft;
  const causes = listCauses(draft);
  if (!before || causes.length === 0) return async () => undefined;

  const listShifts = async () => (await listUncoveredAt(db, now, before.id)).map(({ shift }) => shift);
  const known = new Set((await listShifts()).map(({ id }) => id));

  return async () => {
    const shifts = (await listShifts()).filter(({ id }) => !known.has(id));
    if (shifts.length === 0) return undefined;

    return {
      refused: 'uncovers',
      message: `With ${listWords(causes)}, no credential covers ${countOf(shifts.length, 'booked shift')}.`,
      stamp: fingerprintOf([causes, shifts.map((shift) => [shift.id, shift.doctor_id])]),
      doctors: await countByDoctor(db, shifts),
    };
  };
}

/** What in a draft could leave a booking without its cover. */
export function listCauses({ before, facts }: Draft): string[] {
  return [
    facts.state && facts.state !== before?.state && `the hospital in ${stateName(facts.state)}`,
    facts.needs_dea && !before?.needs_dea && 'a DEA registration required',
  ].flatMap((cause) => cause || []);
}
