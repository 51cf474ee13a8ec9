import { locate, type NoFix } from '@/components/ui/locate';
import { amendPunch, findPunch, type KeptPunch, readKept } from './phone-store';

/** After this, a position no longer shows where the button was pressed. */
const LOCATE_MS = 25_000;

/** Adds a fresh position to a kept punch, for the next sending to carry. Returns why there is none, if there is none. */
export async function locatePunch(punch: KeptPunch): Promise<NoFix | undefined> {
  const fix = await locate(timeLeftToLocate(punch), { enableHighAccuracy: true, maximumAge: 0 });
  const hasFailed = typeof fix === 'string';

  if (findPunch(punch)?.isLocating)
    amendPunch(punch, { position: hasFailed ? null : fix, isLocating: false });

  return hasFailed ? fix : undefined;
}

/** A reload ends the search for a position, so the new page takes it up for the time that is left. */
export function resumeLocating(personId: number): void {
  const { punches, answered } = readKept(personId);

  for (const punch of [...punches, ...answered].filter(isStillLocating)) void locatePunch(punch);
}

/** The page that was looking may have been closed, so the flag alone does not say. */
export function isStillLocating(punch: KeptPunch): boolean {
  return Boolean(punch.isLocating) && timeLeftToLocate(punch) > 0;
}

function timeLeftToLocate({ pressed }: KeptPunch): number {
  const age = Date.now() - (pressed?.wall ?? 0);

  return age < 0 ? 0 : LOCATE_MS - age;
}
