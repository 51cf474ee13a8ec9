import type { PhoneTime } from './offset';

const PAGE_ID = Math.random();

export function readPhoneTime(): PhoneTime {
  return { wall: Date.now(), steady: performance.now(), pageId: PAGE_ID };
}
