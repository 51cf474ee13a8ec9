import { CREDENTIAL_KINDS, credentialWords, validityDayWords } from '@/lib/credentials/credential';
import type { CredentialForm } from '@/lib/credentials/save-credential';
import { stateName } from '@/lib/geography/states';
import { capitalised } from '@/lib/words';
import type { Holding } from './match';

/** "Colorado license, Nov 1, 2025 through Oct 31, 2028", or as much of that as is known. */
export function describeCredential({
  kind,
  state,
  valid_from,
  valid_through,
}: Partial<CredentialForm>): string {
  const name =
    kind && state ? credentialWords({ kind, state }) : kind ? CREDENTIAL_KINDS[kind] : stateName(state ?? '');

  const through = valid_through && `through ${validityDayWords(valid_through)}`;
  const period = valid_from
    ? `${through ? '' : 'from '}${validityDayWords(valid_from)} ${through ?? ''}`
    : through;

  return capitalised([name, period?.trim()].filter(Boolean).join(', '));
}

export function listChanges({ form, stored }: Holding): string[] {
  if (!stored) return [];

  const pairs = [
    ['Number', form.number, stored.number],
    ['Valid from', validityDayWords(form.valid_from), validityDayWords(stored.valid_from)],
    ['Valid through', validityDayWords(form.valid_through), validityDayWords(stored.valid_through)],
  ];

  return pairs.flatMap(([label, value, was]) => (value === was ? [] : `${label}: ${value}, was ${was}`));
}

export function isToSave(holding: Holding): boolean {
  return !holding.stored || listChanges(holding).length > 0;
}
