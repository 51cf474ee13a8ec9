import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import type { Person } from '@/lib/people/person';
import type { Shift } from '@/lib/shifts/shift';
import { lengthOf, MINUTE } from '@/lib/time/spans';
import { listProspects } from './prospects';
import { compareCandidates, type Prospect } from './rank';
import { loadStandings, type Sending, type Standing } from './standing';

/** How many doctors the rules are first asked about, for each one that is wanted. */
const ASKED_FOR_EACH = 4;

/** An active doctor, as they stand to one shift. */
export type Candidate = Prospect & Standing & Pick<Person, 'email' | 'phone'>;

/** Every active doctor but the shift's own, the best first. */
export async function listCandidates(
  db: Db,
  acting: Acting,
  shift: Shift,
  sending: Sending = {},
): Promise<Candidate[]> {
  return askRules(db, acting, shift, await listProspects(db, shift, acting.now), sending);
}

/**
 * The same, but that it stops at the best placed doctors if nothing stands against `wanted` of them. Nobody further
 * down could come before those.
 */
export async function listBestCandidates(
  db: Db,
  acting: Acting,
  shift: Shift,
  { search, wanted, ...sending }: Sending & { search: string; wanted: number },
): Promise<{ candidates: Candidate[]; unchecked: number }> {
  const prospects = await listProspects(db, shift, acting.now, search);

  const best = await askRules(db, acting, shift, prospects.slice(0, wanted * ASKED_FOR_EACH), sending);
  const unchecked = Math.max(0, prospects.length - wanted * ASKED_FOR_EACH);
  const clear = best.filter(({ bar, warnings }) => !bar && warnings.length === 0);

  return unchecked === 0 || clear.length >= wanted
    ? { candidates: best, unchecked }
    : { candidates: await askRules(db, acting, shift, prospects, sending), unchecked: 0 };
}

async function askRules(
  db: Db,
  { mode }: Acting,
  shift: Shift,
  prospects: Prospect[],
  sending: Sending,
): Promise<Candidate[]> {
  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('id', '=', anyOf(prospects.map(({ id }) => id)))
    .execute();
  const byId = new Map(doctors.map((doctor) => [doctor.id, doctor]));

  const findStanding = await loadStandings(db, mode, shift, doctors, sending);

  const candidates = prospects.flatMap((prospect) => {
    const doctor = byId.get(prospect.id);

    return doctor ? { ...prospect, ...findStanding(doctor), email: doctor.email, phone: doctor.phone } : [];
  });

  return candidates.sort(compareCandidates(lengthOf(shift) / MINUTE));
}
