import type { Entry } from '../entry';

/** An address or a code that no other active person may have, if the row is to be saved. */
export interface Claim {
  field: 'email' | 'employee_code';
  value: string;
}

/** What someone already has is no claim: When I Work lets two people share it, which must not stop other changes. */
export function listClaims({ before, after }: Entry): Claim[] {
  const isReturning = before !== null && !before.is_active && after.is_active;
  const claims: Claim[] = [];

  if (after.email && after.is_active && (isReturning || after.email !== before?.email))
    claims.push({ field: 'email', value: after.email });

  if (after.employee_code && after.employee_code !== before?.employee_code)
    claims.push({ field: 'employee_code', value: after.employee_code });

  // They are reactivated with their old code, before a new one is saved.
  if (isReturning && before.employee_code)
    claims.push({ field: 'employee_code', value: before.employee_code });

  return claims;
}
