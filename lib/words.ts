/** "1 shift", "1,204 shifts" */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? singular : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "85 m", "1.2 km" */
export function distanceWords(metres: number): string {
  return metres < 1000 ? `${Math.round(metres)} m` : `${(metres / 1000).toFixed(1)} km`;
}

/** "Ann, Ben, and Cara" */
export function listWords(items: string[]): string {
  return new Intl.ListFormat('en-US').format(items);
}
