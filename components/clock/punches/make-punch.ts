import { stampPress } from '../time/offset';
import { readPhoneTime } from '../time/phone-time';
import { type KeptPunch, keepPunch, readKept } from './phone-store';

export type PunchInput = Pick<KeptPunch, 'direction' | 'shiftId' | 'note'>;

/** Keeps the punch before anything is waited for, so that closing the page now loses nothing. */
export function makePunch(personId: number, input: PunchInput): KeptPunch {
  const { punches, offset } = readKept(personId);

  const punch = {
    ...input,
    ...stampPress(offset, readPhoneTime()),
    key: newKey(),
    personId,
    order: (punches.at(-1)?.order ?? 0) + 1,
    position: null,
    isLocating: input.direction === 'in' || input.direction === 'out',
    isOffline: !navigator.onLine,
  };

  keepPunch(punch);
  return punch;
}

/** `crypto.randomUUID` is missing from a page that is not served over HTTPS. */
function newKey(): string {
  const hex = [...crypto.getRandomValues(new Uint8Array(15))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');

  return hex.replace(/(.{8})(.{4})(.{3})(.{3})(.{12})/, '$1-$2-4$3-8$4-$5');
}
