import { parsePhoneNumberFromString } from 'libphonenumber-js/min';

/** A number ready to show and to dial. The library stays on the server, so the browser is handed this. */
export interface Phone {
  /** "(919) 555-0142" */
  words: string;
  href: string;
}

/** As it is stored: `+19195550142`, with `;ext=12` for an extension. Undefined for text that is no number. */
export function readPhone(typed: string): string | undefined {
  const number = parsePhoneNumberFromString(typed, 'US');

  return number?.isPossible() ? number.getURI().replace('tel:', '') : undefined;
}

/** Undefined for none. An imported number may be anything, and is then shown as it came. */
export function describePhone(stored: string | null): Phone | undefined {
  if (!stored) return undefined;

  const number = parsePhoneNumberFromString(stored, 'US');
  if (!number?.isPossible()) return { words: stored, href: `tel:${stored.replace(/[^\d+]/g, '')}` };

  return {
    words: number.countryCallingCode === '1' ? number.formatNational() : number.formatInternational(),
    href: number.getURI(),
  };
}
