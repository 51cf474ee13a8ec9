/** "Eastern Time" */
export function zoneWords(zone: string): string {
  const parts = new Intl.DateTimeFormat('en-US', {
    timeZone: zone,
    timeZoneName: 'longGeneric',
  }).formatToParts();

  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? zone;
}
