import { METRES_IN_A_MILE, toFeet } from './geography/distance';

/** "1 shift", "1,204 shifts" */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? singular : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "280 ft", "1.2 mi" */
export function distanceWords(metres: number): string {
  const miles = metres / METRES_IN_A_MILE;

  return miles < 0.5
    ? `${toFeet(metres).toLocaleString('en-US')} ft`
    : `${miles.toLocaleString('en-US', { maximumFractionDigits: 1 })} mi`;
}

/** For whole miles: "12 mi", and "Under 1 mi" rather than none. */
export function milesWords(miles: number): string {
  return miles < 1 ? 'Under 1 mi' : `${miles.toLocaleString('en-US')} mi`;
}

/** "Ann, Ben, and Cara" */
export function listWords(items: string[]): string {
  return new Intl.ListFormat('en-US').format(items);
}
