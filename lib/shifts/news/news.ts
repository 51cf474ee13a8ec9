import { hasSameTerms, isHeld, type Shift } from '../shift';

export interface Revision {
  /** Missing for a new shift. */
  before?: Shift;
  after: Shift;
}

export interface News {
  kind: 'taken' | 'approved' | 'changed' | 'cancelled';
  doctorId: number;
  /** The shift as the doctor should see it: for one that they have lost, as it was. */
  shift: Shift;
  before?: Shift;
}

/** What a change means to the doctors on either side of it. A shift that is over is no news. */
export function listDoctorNews({ before, after }: Revision, now: Date): News[] {
  const had = before && isHeld(before) ? before.doctor_id : null;
  const has = isHeld(after) ? after.doctor_id : null;
  const news: News[] = [];

  if (before && had && had !== has) news.push({ kind: 'cancelled', doctorId: had, shift: before });
  if (has && had !== has) news.push({ kind: 'taken', doctorId: has, shift: after });

  if (before && has && had === has) {
    if (!hasSameTerms(before, after)) news.push({ kind: 'changed', doctorId: has, shift: after, before });
    if (after.approved_at && !before.approved_at)
      news.push({ kind: 'approved', doctorId: has, shift: after });
  }

  return news.filter((item) => item.shift.ends_at > now || (item.before && item.before.ends_at > now));
}

/** @deprecated Use `listDoctorNews`. */
export const newsOf = listDoctorNews;
