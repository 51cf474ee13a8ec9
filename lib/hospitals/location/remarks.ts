import type { Hospital } from '../hospital';
import { zoneWords } from '../zone-change/words';
import { listDoubts } from './doubts';
import { locate } from './locate';
import { lookUpAddress } from './look-up-address';

/** What the office should know about how a hospital was placed, whichever app its address came from. */
export async function listRemarks(hospital: Hospital, companyZone: string): Promise<string[]> {
  const { zip, state, area, contradiction } = await lookUpAddress(hospital.address);
  const { time_zone } = await locate(hospital);

  const fallback = state ? ', so it goes by the state in the address' : '';
  const isZoneBehind = !hospital.time_zone && time_zone && time_zone !== companyZone;

  return [
    ...(await listDoubts(hospital)),
    zip && !area && !contradiction && `Locum does not know the ZIP code ${zip}${fallback}.`,
    !hospital.state && 'It has no state, so a license from any state counts here.',
    isZoneBehind &&
      `Its address is on ${zoneWords(time_zone)}, but its shifts are shown in ${zoneWords(companyZone)}. Press Edit and save to change that.`,
  ].flatMap((remark) => remark || []);
}
