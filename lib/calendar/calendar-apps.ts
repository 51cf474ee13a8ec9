const APPS: [name: string, userAgent: RegExp][] = [
  ['Google Calendar', /google/i],
  ['Outlook', /microsoft|outlook|exchange/i],
  ['Apple Calendar', /dataaccessd|calendaragent|^(ios|macos)\//i],
  ['Thunderbird', /thunderbird/i],
];

export function identifyCalendarApp(userAgent: string): string | null {
  return APPS.find(([, pattern]) => pattern.test(userAgent))?.[0] ?? null;
}

/** The addresses that open each calendar's own "subscribe" screen. */
export function subscribeLinks(
  address: string,
  name: string,
): Record<'Apple' | 'Google' | 'Outlook', string> {
  const webcal = address.replace(/^https?:/, 'webcal:');

  return {
    Apple: webcal,
    Google: `https://calendar.google.com/calendar/r?${new URLSearchParams({ cid: webcal })}`,
    Outlook: `https://outlook.live.com/calendar/0/addfromweb?${new URLSearchParams({ url: address, name })}`,
  };
}

/** @deprecated Use `identifyCalendarApp`. */
export const calendarAppOf = identifyCalendarApp;
