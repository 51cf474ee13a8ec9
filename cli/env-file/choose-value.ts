import { PlainError } from '@/lib/plain-error';
import { type SettingName, variables } from '@/lib/settings/variables';
import type { Doubt, Entry } from './parse.mjs';

interface Choice {
  value: string;
  warning?: string;
}

const SECRET = /_(KEY|PASSWORD|SECRET)$/;
const ADDRESSES_WITH_PASSWORD = ['DATABASE_URL', 'SMTP_URL'];

/** Each completes a sentence that starts with the setting and its line. None repeats the value. */
const PROBLEMS: Record<Doubt, string> = {
  hash: 'has a # that may be part of it or start a comment: put the value in single quotes',
  afterQuote:
    'goes on after its closing quote: put the value in a kind of quotes that it does not contain (\', " or `)',
  unclosed: 'opens a quote that is not closed: close it, or put the value in another kind of quotes',
  curly: 'starts with a curly quote: type straight quotes instead',
  escape: 'has a \\n, which in double quotes is a line break: put the value in single quotes',
};

const SECRET_READINGS: Record<Exclude<Doubt, 'escape'>, string> = {
  hash: 'only up to its #',
  afterQuote: 'only up to its closing quote',
  unclosed: 'with its opening quote as part of it',
  curly: 'with its curly quotes as part of it',
};

/** Settles a value that can be read in two ways, or throws a sentence that says how to write it. */
export function chooseValue(name: SettingName, entry: Entry): Choice {
  const { line, value, doubt, whole = value, comment } = entry;
  if (!doubt) return { value };

  const subject = `${name} on line ${line} of .env`;
  const refusal = new PlainError(`${subject} ${PROBLEMS[doubt]}.`);

  // Any secret will do so long as it stays the same, and one that is valid as Node reads it may be in use.
  if (name === 'AUTH_SECRET' && isValid(name, value)) {
    if (doubt === 'escape') return { value };

    const advice = 'Put the part that is read in single quotes: any other value signs everybody out.';

    return { value, warning: `${subject} is read ${SECRET_READINGS[doubt]}. ${advice}` };
  }

  if (doubt === 'unclosed' || doubt === 'curly') throw refusal;

  if (SECRET.test(name)) {
    // A # between spaces is how comments are written, and such a line has always worked.
    if (doubt === 'hash' && value !== '' && whole === value && /^#\s/.test(comment ?? ''))
      return { value, warning: `${subject} is read only up to its #: put the value in single quotes.` };

    if (doubt === 'afterQuote' || comment || value === '') throw refusal;
    return { value: whole };
  }

  // A password is followed by an @. What has none after it, or reads as prose, is a comment.
  if (ADDRESSES_WITH_PASSWORD.includes(name)) {
    if (doubt === 'afterQuote' || /^#\S.*@/.test(comment ?? '')) throw refusal;
    return { value: doubt === 'hash' && !/#.*@/.test(whole) ? value : whole };
  }

  if (whole === value || !isValid(name, whole)) return { value };
  if (!isValid(name, value)) return { value: whole };

  // Both make sense, as in DATA_DIR=/srv/locum#old. Another reading than Node's would leave the company's data behind.
  const problem = doubt === 'hash' ? 'is read only up to its #: put the value in quotes' : PROBLEMS[doubt];
  return { value, warning: `${subject} ${problem}.` };
}

function isValid(name: SettingName, value: string): boolean {
  return variables.shape[name].safeParse(value.trim() || undefined).success;
}
