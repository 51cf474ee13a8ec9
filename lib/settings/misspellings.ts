import leven from 'leven';
import { isSettingName, SETTING_NAMES, type SettingName } from './variables';

/** Other programs' names, which are often kept in the same file. */
const LOOKALIKES = /^(API_URL|INNGEST_ENV|DATABASE_(USER|NAME|PORT|HOST)|(?!W)\w+_PASSWORD)$/;

/** The setting that a name in `.env` was probably meant to be. A long name may be further off than a short one. */
export function suggestForFile(name: string): SettingName | undefined {
  if (isSettingName(name.toUpperCase()) || LOOKALIKES.test(name)) return undefined;

  const { length } = bare(name);

  return findClosest(name, length > 11 ? 3 : length > 8 ? 2 : 1, SETTING_NAMES);
}

/** Stricter, since most of the environment belongs to other programs: one slip, and not at the start. */
export function suggestForEnvironment(name: string): SettingName | undefined {
  if (isSettingName(name) || !name.includes('_')) return undefined;

  const start = name.slice(0, 3).toUpperCase();
  const alike = SETTING_NAMES.filter((setting) => setting.startsWith(start));

  return findClosest(name, 1, alike);
}

function findClosest(name: string, mostSlips: number, settings: SettingName[]): SettingName | undefined {
  return settings
    .map((setting) => ({ setting, slips: countSlips(bare(name), bare(setting)) }))
    .filter(({ slips }) => slips <= mostSlips)
    .sort((a, b) => a.slips - b.slips)[0]?.setting;
}

/** Two letters that changed places are one slip. */
function countSlips(typed: string, meant: string): number {
  const distance = leven(typed, meant);
  const hasSameLetters = [...typed].sort().join() === [...meant].sort().join();

  return distance === 2 && hasSameLetters ? 1 : distance;
}

function bare(name: string): string {
  return name.toUpperCase().replace(/[^A-Z\d]/g, '');
}
