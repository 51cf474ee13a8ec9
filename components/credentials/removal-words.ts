import type { Validity } from '@/lib/credentials/credential';

/** What removing a credential would do. `all` are the doctor's, this one included. */
export function removalWords({ kind }: Validity, all: Validity[], isLicenseRequired: boolean): string {
  const isOnlyLicense = kind === 'license' && all.filter((one) => one.kind === 'license').length === 1;

  if (!isOnlyLicense) return 'No booked shift is dropped: any that it leaves uncovered are listed here.';

  return isLicenseRequired
    ? 'This is their only license. Without one they cannot be booked. Shifts that they have stay booked, and are listed here.'
    : 'This is their only license. Without one on file, no license is checked, so they can be booked in any state.';
}
