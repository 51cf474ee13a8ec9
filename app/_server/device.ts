import { userAgent } from 'next/server';

/** "Safari on iPhone". Undefined for a browser that does not say. */
export function describeDevice(headers: Headers): string | undefined {
  const { browser, device, os } = userAgent({ headers });

  const program = browser.name?.replace(/^Mobile /, '');
  const machine = device.vendor === 'Apple' ? device.model?.replace('Macintosh', 'Mac') : os.name;

  return [program, machine].filter(Boolean).join(' on ').slice(0, 60) || undefined;
}
