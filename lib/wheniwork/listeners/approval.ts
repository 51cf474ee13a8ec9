import type { WiwShift } from '../mirror/entities/shifts';

/** How a shift came to look as it does. */
export interface Sighting {
  shift: Pick<WiwShift, 'user_id' | 'notified_at' | 'created_at' | 'updated_at'>;
  /** The last sighting had the same doctor on it. */
  isSameDoctor: boolean;
  approvedBefore: Date | null;
  /** The notice is one that Locum has not seen before. */
  isNewNotice: boolean;
  /** It had vanished, so a notice that looks new may be an old one coming back with it. */
  hasBeenAway: boolean;
  /** Nothing is known of the shift's past, since the account is being imported. */
  isFirstImport: boolean;
}

/**
 * A shift is approved once When I Work has notified the doctor who has it. When I Work keeps only the time of the last
 * notice, which may have gone out while the shift was open or somebody else's.
 *
 * "doubtful" means that both the doctor and the notice changed between two sightings, in an order that only the
 * shift's history can tell.
 */
export function inferApproval(sighting: Sighting): Date | null | 'doubtful' {
  const { shift, isSameDoctor, approvedBefore, isNewNotice, hasBeenAway, isFirstImport } = sighting;
  const { user_id, notified_at, created_at, updated_at } = shift;

  if (user_id === 0) return null;
  if (isSameDoctor && approvedBefore) return approvedBefore;
  if (!notified_at || !isNewNotice) return null;
  if ((isSameDoctor && !hasBeenAway) || isFirstImport) return notified_at;

  // A place that was split off an open shift may inherit its notice.
  if (created_at && notified_at < created_at) return null;

  // If nothing has happened since the notice, the doctor was on the shift by then.
  return updated_at && notified_at < updated_at ? 'doubtful' : notified_at;
}

/** @deprecated Use `inferApproval`. */
export const approvalOf = inferApproval;
