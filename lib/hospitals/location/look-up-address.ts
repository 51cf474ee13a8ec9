import { readTown } from '../place';
import { readAddress, type WrittenPlace } from './address';
import { findCommonZone, findZipCode, listZipCodesIn, type ZipCode } from './zip-codes';

export interface AddressFacts extends WrittenPlace {
  /** Its ZIP code, if that is known and agrees with the state. */
  area?: ZipCode;
  /** Its ZIP code, if that is in another state than the one written. */
  contradiction?: ZipCode;
}

/** A digit is mistyped more easily than a state, so a written state outranks the ZIP code. */
export async function lookUpAddress(address: string): Promise<AddressFacts> {
  const { zip, state } = readAddress(address);
  const code = zip === undefined ? undefined : await findZipCode(zip);

  if (code && state && code.state !== state) return { zip, state, contradiction: code };

  return { zip, state: state ?? code?.state, area: code };
}

/** That of its ZIP code, or else of most of its town, or else of most of its state. */
export async function findZoneOfAddress(address: string): Promise<string | undefined> {
  const { state, area } = await lookUpAddress(address);

  const zone = area && findCommonZone([area]);
  if (zone || !state) return zone;

  const town = area?.city ?? readTown(address).split(',')[0] ?? '';
  const inState = await listZipCodesIn(state);
  const inTown = inState.filter(({ city }) => city.toLowerCase() === town.toLowerCase());

  return findCommonZone(inTown) ?? findCommonZone(inState);
}
