// What is said before several shifts change at once. The browser may use it.
import { groupBy } from '@/lib/records';
import { countOf, listWords } from '@/lib/words';

/** A shift's doctor, if it has one. The id tells namesakes apart. */
export interface Touched {
  doctor_id: number | null;
  doctor: string | null;
}

const MOST_NAMED = 20;

/** "Cancel 5 shifts? This touches 2 doctors: Ann Reyes (3 shifts) and Ben Cho (1 shift)." */
export function impactQuestion(verb: string, shifts: Touched[]): string {
  return `${verb} ${countOf(shifts.length, 'shift')}? ${impactWords(shifts)}`;
}

/** Names the doctors of these shifts, those with the most first. */
export function impactWords(shifts: Touched[]): string {
  const staffed = shifts.filter(({ doctor }) => doctor !== null);

  const doctors = [...groupBy(staffed, ({ doctor_id }) => doctor_id).values()]
    .map((theirs) => ({ name: theirs[0]?.doctor ?? '', count: theirs.length }))
    .sort((a, b) => b.count - a.count || a.name.localeCompare(b.name, 'en-US'));
  if (doctors.length === 0) return 'This touches no doctor.';

  const named = doctors.slice(0, MOST_NAMED).map(({ name, count }) => `${name} (${countOf(count, 'shift')})`);
  const others = doctors.length > MOST_NAMED ? [countOf(doctors.length - MOST_NAMED, 'other')] : [];

  return `This touches ${countOf(doctors.length, 'doctor')}: ${listWords([...named, ...others])}.`;
}
