import { InvalidArgumentError } from 'commander';
import { parseEmailAddress } from '@/lib/people/email-address';

export function asEmail(text: string): string {
  const email = parseEmailAddress(text);
  if (!email) throw new InvalidArgumentError('That is not an e-mail address.');

  return email;
}

/** Accepts any letter case, and stray spaces. */
export function asOneOf<T extends string>(names: readonly T[]): (text: string) => T {
  return (text) => {
    const name = names.find((candidate) => candidate === text.trim().toLowerCase());
    if (!name) throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`);

    return name;
  };
}
