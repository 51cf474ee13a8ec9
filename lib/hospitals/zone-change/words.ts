/** "Los Angeles time" */
export function zoneWords(zone: string): string {
  return `${zone.split('/').at(-1)?.replaceAll('_', ' ')} time`;
}
