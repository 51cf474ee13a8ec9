import { readState } from '@/lib/geography/states';

/** What an address says of where it is. Nothing here has been looked up. */
export interface WrittenPlace {
  zip?: string;
  state?: string;
}

const COUNTRY = /[\s,]+(u\.?s\.?(a\.?)?|united states( of america)?)[\s,.]*$/i;

/** Five digits, or ZIP+4, that end a part of the address and are not the number of a box, a suite or a county road. */
const ZIP =
  /(?<![\d#-]|\b(?:box|suite|ste|unit|apt|bldg|building|county (?:road|rd)|cr)\.? |# )(\d{5})(?:[ -]?\d{4})?(?=\.? ?(?:$|,|\())/gi;

/** On a street's own line these are an alley, a court, a lane, a quarter of town and a way. */
const STREET_ENDINGS = ['AL', 'CT', 'LA', 'NE', 'WY'];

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

/**
 * A name must stand alone, or Port Washington would be one, and straight after the street it is a town's. Two letters
 * may follow the town.
 */
function readLastState(text: string): string | undefined {
  const [part = '', previous = ''] = text
    .replace(/[\s,]+$/, '')
    .split(',')
    .map((piece) => piece.replaceAll('.', '').trim())
    .reverse();

  const isStreet = /^\d/.test(part);
  const isTown = /^\d/.test(previous) && part.length > 2;

  const named = isStreet || isTown ? undefined : readState(part);
  if (named) return named;

  const code = / ([a-z]{2})$/i.exec(part)?.[1]?.toUpperCase();

  return code && !(isStreet && STREET_ENDINGS.includes(code)) ? readState(code) : undefined;
}
