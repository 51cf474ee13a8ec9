import { PlainError } from '@/lib/plain-error';
import { suggestForEnvironment, suggestForFile } from '@/lib/settings/misspellings';
import type { Environment } from '@/lib/settings/settings';
import { isSettingName, SETTING_NAMES, type SettingName } from '@/lib/settings/variables';
import { chooseValue } from './choose-value';
import type { Entry } from './parse.mjs';

const MENTIONED_SETTING = new RegExp(`^\\W*(?:(?:set|export|env)\\W+)?(${SETTING_NAMES.join('|')})\\b`, 'i');
const SWALLOWED_SETTING = new RegExp(`\\n(?:export )?(${SETTING_NAMES.join('|')})=`);

/** Gives the environment what it lacks from `.env`, and returns warnings. Throws if a setting would be lost or misread. */
export function applyEntries(entries: Entry[], environment: Environment): string[] {
  const outside = { ...environment };
  const warnings = entries.flatMap(checkLine);

  for (const name of SETTING_NAMES.filter((name) => outside[name] === undefined)) {
    const given = entries.filter((entry) => entry.name?.toUpperCase() === name);
    const used = given.findLast((entry) => entry.name === name) ?? given.at(-1);
    if (!used) continue;

    const { value, warning } = chooseValue(name, used);
    environment[name] = value;
    warnings.push(...(warning ? [warning] : []), ...describeRepeats(name, given, used));
  }

  // These are for libraries and other programs, so they are passed on as Node would read them.
  for (const { name, value } of entries) {
    if (name && !isSettingName(name.toUpperCase()) && outside[name] === undefined) environment[name] = value;
  }

  return [...warnings, ...listHints(entries, outside, environment)];
}

function checkLine({ line, name, value, doubt }: Entry): string[] {
  const place = `Line ${line} of .env`;

  if (value.includes('\0')) {
    throw new PlainError(`${place} is in another encoding than the rest: type it again, and save as UTF-8.`);
  }

  if (name) {
    const unclosed = `${place} opens a quote that is not closed.`;
    if (SWALLOWED_SETTING.test(value)) throw new PlainError(unclosed);

    return doubt === 'unclosed' && !isSettingName(name.toUpperCase()) ? [unclosed] : [];
  }

  const meant = MENTIONED_SETTING.exec(value)?.[1]?.toUpperCase();
  if (meant) throw new PlainError(`${place} cannot be read: write it as ${meant}=value.`);

  return [`${place} is not NAME=value, and was skipped. Start it with # if it is a comment.`];
}

function describeRepeats(name: SettingName, given: Entry[], used: Entry): string[] {
  const getText = (entry: Entry): string => entry.whole ?? entry.value;

  return given
    .filter((entry) => getText(entry) !== '' && getText(entry) !== getText(used))
    .map(({ line }) => [line, used.line].sort((a, b) => a - b).join(' and '))
    .map((lines) => `${name} differs on lines ${lines} of .env, and line ${used.line} is used. Delete one.`);
}

function listHints(entries: Entry[], outside: Environment, all: Environment): string[] {
  const hint = (subject: string, meant?: SettingName): string[] =>
    meant && !all[meant] ? [`${subject} is not one of Locum's settings. Did you mean ${meant}?`] : [];

  return [
    ...entries.flatMap(({ name = '', line }) =>
      hint(`${name} on line ${line} of .env`, suggestForFile(name)),
    ),
    ...Object.keys(outside).flatMap((name) =>
      hint(`${name} in the environment`, suggestForEnvironment(name)),
    ),
  ];
}
