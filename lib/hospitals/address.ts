import { readState } from '@/lib/states';

/** What an address says of where it is. Nothing here has been looked up. */
export interface WrittenPlace {
  zip?: string;
  state?: string;
}

const COUNTRY = /[\s,]+(u\.?s\.?(a\.?)?|united states( of america)?)[\s,.]*$/i;

/** Five digits, or ZIP+4, that end a part of the address and are not the number of a box or a suite. */
const ZIP = /(?<![\d#-]|\b(?:box|suite|ste|unit|apt)\.? |# )(\d{5})(?:[ -]?\d{4})?(?=\.? ?(?:$|,|\())/gi;

/** On a street's own line these are a court and a quarter of town. */
const STREET_ENDINGS = ['CT', 'NE'];

export function readAddress(address: string): WrittenPlace {
  const text = address
    .trim()
    .replace(/\s*\n\s*/g, ', ')
    .replace(/\s+/g, ' ')
    .replace(COUNTRY, '');

  // One that comes first, with more to follow, is a street number.
  const zip = [...text.matchAll(ZIP)].findLast((match) => match.index > 0 || match[0] === text);

  return { zip: zip?.[1], state: readLastState(text.slice(0, zip?.index)) };
}

/** A name must stand alone, or Port Washington would be one. Two letters may follow the town. */
function readLastState(text: string): string | undefined {
  const part =
    text
      .replace(/[\s,]+$/, '')
      .split(',')
      .at(-1)
      ?.trim() ?? '';
  const isStreet = /^\d/.test(part);

  const named = isStreet ? undefined : readState(part);
  if (named) return named;

  const code = / ([a-z]{2})$/i.exec(part.replaceAll('.', ''))?.[1]?.toUpperCase();

  return code && !(isStreet && STREET_ENDINGS.includes(code)) ? readState(code) : undefined;
}
