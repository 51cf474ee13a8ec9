// What a heading says in parentheses does not change its field, but it can change what its cells mean.
import { looksLikeZone } from '@/lib/spreadsheets/cells/zone';

const REMARK = /\(([^()]*)\)\W*$/;
const UNIT = /^(?:in )?(?:(?<minutes>mins?|minutes)|h|hrs?|hours)\.?$/i;
const DAY_FIRST = /^dd?[/.-]mm?\b/i;

export function withoutRemark(heading: string): string {
  return heading.replace(/\(.*\)\W*$/s, '');
}

/** "Break (hrs)" */
export function findUnit(heading: string): 'minutes' | 'hours' | undefined {
  const found = UNIT.exec(getRemark(heading));

  return found ? (found.groups?.minutes ? 'minutes' : 'hours') : undefined;
}

/** "Start (ET)" */
export function findZone(heading: string): string | undefined {
  const remark = getRemark(heading);

  return remark && looksLikeZone(remark) ? remark : undefined;
}

/** "Date (dd/mm/yyyy)" */
export function saysDayFirst(heading: string): boolean {
  return DAY_FIRST.test(getRemark(heading));
}

export function getRemark(heading: string): string {
  return REMARK.exec(heading)?.[1]?.trim() ?? '';
}
