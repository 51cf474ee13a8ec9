// Of two rows that disagree, both are wrong. Keeping the first would be a guess, and could give away a sign-in.

import { codeKey } from '@/lib/imports/names/keys';
import { personKey } from '@/lib/imports/names/person-names';
import { paced } from '@/lib/pace';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { Entry } from '../entry';
import { listClaims } from '../match/claims';

export async function checkBetweenRows(entries: Entry[]): Promise<void> {
  const firstTwo = new Map<string, Entry[]>();

  for await (const entry of paced(entries)) {
    for (const key of listKeys(entry)) firstTwo.set(key, [...(firstTwo.get(key) ?? []), entry].slice(0, 2));
  }

  for await (const entry of paced(entries)) {
    rejectClashes(entry, (key) => firstTwo.get(key)?.find((other) => other !== entry)?.row.words);
  }
}

function listKeys(entry: Entry): Set<string> {
  const claims = listClaims(entry).map(({ field, value }) => claimKey(field, value));

  return new Set([selfKey(entry), namesakeKey(entry), ...claims]);
}

function rejectClashes(entry: Entry, findOtherRow: (key: string) => string | undefined): undefined {
  const { row, identity, before, after } = entry;

  const twin = after.name && findOtherRow(selfKey(entry));
  if (twin) return row.reject(undefined, `${after.name} is also in ${twin}. Keep one row for each person.`);

  for (const { field, value } of listClaims(entry)) {
    const rival = findOtherRow(claimKey(field, value));
    if (rival) row.reject(field, `${quote(value)} is also in ${rival}. Give each person their own.`);
  }

  const isOnlyNamed = identity.name && !before && !after.email && !after.employee_code;
  const namesake = isOnlyNamed && findOtherRow(namesakeKey(entry));

  if (namesake)
    row.reject(
      identity.name?.field,
      `${after.name} is also in ${namesake}. If they are two people, give each an e-mail address or employee ID.`,
    );
}

/** Someone new is told from a namesake by their address, or else by their code. */
function selfKey({ before, after }: Entry): string {
  return before
    ? `person ${before.id}`
    : `new ${personKey(after.name)} ${after.email ?? codeKey(after.employee_code)}`;
}

function namesakeKey({ after }: Entry): string {
  return `name ${personKey(after.name)}`;
}

function claimKey(field: string, value: string): string {
  return `${field} ${codeKey(value)}`;
}
