// The cells that only a list of people has.

import { parseEmailAddress } from '@/lib/people/email-address';
import type { Person } from '@/lib/people/person';
import { isRefusal } from '@/lib/refusal';
import { type Misread, misread } from '@/lib/spreadsheets/cells/misread';
import { readYesNo } from '@/lib/spreadsheets/cells/numbers';
import { readPhoneCell } from '@/lib/spreadsheets/cells/phone';

export type Role = 'doctor' | 'admin' | 'other';

const ROLES: Record<Role, RegExp> = {
  doctor: /^(relief )?(doctor|dr\.?|vet|veterinarian|dvm|vmd|employee)$/i,
  admin: /^(admin|administrator|owner|account holder)$/i,
  other: /^((hospital|practice|office) )?(manager|supervisor|office|staff|scheduler)$/i,
};

/** What people type in a cell that they have nothing for. */
const PLACEHOLDER = /^(n\/a|none|unknown|tbd|[-–—?]+)$/i;

const EXPONENT = /^(\d)(?:\.(\d+))?E\+(\d+)$/i;

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

/** Also as a mail program copies it: "Ann Reyes <ann@example.com>". */
export function readAddress(text: string): string | undefined | Misread {
  if (isPlaceholder(text)) return undefined;

  const bare = /^[^<>@]*<([^<>]+)>$/.exec(text)?.[1] ?? text;

  return (
    parseEmailAddress(bare.replace(/^mailto:/i, '')) ??
    misread(text, 'is not an e-mail address. Give just one, like ann@example.com.')
  );
}

export function readCode(text: string): string | undefined | Misread {
  return isPlaceholder(text) ? undefined : restoreDigits(text);
}

/** As it is stored. */
export function readPhoneNumber(text: string): string | undefined | Misread {
  const digits = readCode(text);

  return typeof digits === 'string' ? readPhoneCell(digits) : digits;
}

export function readWiwId(text: string): number | undefined | Misread {
  const digits = readCode(text);
  if (typeof digits !== 'string') return digits;

  return /^\d{1,15}$/.test(digits) ? Number(digits) : misread(text, "is not a user's number in When I Work.");
}

export function readActive(text: string): boolean | Misread {
  if (/^(active|current|employed)$/i.test(text)) return true;
  if (/^(inactive|not active|deactivated|terminated|former|archived|deleted)$/i.test(text)) return false;

  const answer = readYesNo(text);

  return isRefusal(answer) ? misread(text, 'is neither active nor inactive.') : answer;
}

export function readExempt(text: string): boolean | Misread {
  return /^(non|not)?[- ]?exempt$/i.test(text) ? /^exempt$/i.test(text) : readYesNo(text);
}

export function readCircle(text: string): Person['circle'] | Misread {
  if (/^(none|neither|no)$/i.test(text)) return null;

  return (
    (['alpha', 'beta'] as const).find((circle) => circle === text.toLowerCase()) ??
    misread(text, 'is not alpha, beta or none.')
  );
}

export function readRole(text: string): Role | Misread {
  return (
    (['doctor', 'admin', 'other'] as const).find((role) => ROLES[role].test(text)) ??
    misread(text, 'is not a role. Write doctor, manager or office.')
  );
}

/** A spreadsheet takes digits for an amount, and may write them as 412.0 or 3.035550144E+09. */
function restoreDigits(text: string): string | Misread {
  const [, first, rest = '', exponent] = EXPONENT.exec(text) ?? [];
  if (!first) return text.replace(/^(\d+)\.0$/, '$1');

  return rest.length === Number(exponent)
    ? first + rest
    : misread(text, 'has lost digits in the spreadsheet. Format the column as text, and type it again.');
}
