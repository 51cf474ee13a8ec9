import { stateName } from '@/lib/geography/states';
import { LONGEST_IN_SITE } from '@/lib/hospitals/edit/draft';
import { readAddress } from '@/lib/hospitals/location/address';
import { nameKey } from '@/lib/imports/names/keys';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { readStateCell } from '@/lib/spreadsheets/cells/state';
import type { HospitalField, HospitalRow } from '../layout';
import { NOTHING, readZipCell } from './read-cells';

export interface StatedAddress {
  address?: string;
  /** Set if the row has a state, and nothing else of an address. */
  state?: string;
}

/** One line, from a whole address or from its parts. A part that the line already has is not added again. */
export function readAddressCells(row: HospitalRow): StatedAddress {
  const read = (field: HospitalField): string => readPart(row, field);

  const street = read('address')
    .replace(/,?\s*\n\s*/g, ', ')
    .replace(/\s+/g, ' ');
  const city = read('city');
  const state = read('state') ? row.read('state', readStateCell) : undefined;
  const zip = read('zip') ? row.read('zip', readZipCell) : undefined;
  if (!street && !city && !zip) return { state };

  const isWhole = isWholeAddress(street, city);
  const [line = '', ...rest] = isWhole ? street.split(', ') : [street, city];
  const start = [line, read('suite'), ...rest].filter(Boolean).join(', ');
  const written = isWhole || city.includes(',') ? readAddress(start) : {};

  if (state && written.state && state !== written.state)
    row.reject('state', `It says ${stateName(state)}, but the address says ${stateName(written.state)}.`);
  if (zip && written.zip && !zip.startsWith(written.zip))
    row.reject('zip', `It says ${quote(zip)}, but the address says ${quote(written.zip)}.`);

  const end = written.zip ? '' : [!written.state && state, zip].filter(Boolean).join(' ');
  const address = [start, end].filter(Boolean).join(written.state ? ' ' : ', ');

  if (address.length > LONGEST_IN_SITE.address)
    row.reject('address', `The whole address can be at most ${LONGEST_IN_SITE.address} characters long.`);

  return { address };
}

function readPart(row: HospitalRow, field: HospitalField): string {
  // A longer one has made its row wrong, and comparing addresses takes the square of their length.
  const text = row.text(field).slice(0, LONGEST_IN_SITE.address).toWellFormed();

  return NOTHING.test(text) ? '' : text;
}

/** Whether the address's own cell goes on to the town. "9 Denver Rd" does not, even in Denver. */
function isWholeAddress(street: string, city: string): boolean {
  const [, ...later] = street.split(',');
  const hasTown = later.some((part) => !city || nameKey(part) === nameKey(city));

  // Beside a city, five digits with no state before them are the number of a county road or a building.
  const { zip, state } = readAddress(street);

  return hasTown || (zip !== undefined && (!city || state !== undefined));
}
