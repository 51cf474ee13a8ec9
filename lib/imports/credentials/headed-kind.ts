import type { CredentialKind } from '@/db/types';

/** The kind that a heading names: "DEA #", "State license expires". */
export function findHeadedKind(heading: string): CredentialKind | undefined {
  if (/^\W{0,3}d\.?e\.?a(?!d)/i.test(heading)) return 'dea';

  return /^\W{0,3}(state[\W_]{0,3})?lic/i.test(heading) ? 'license' : undefined;
}
