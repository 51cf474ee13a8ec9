import type { CredentialKind } from '@/db/types';
import { daysTouched, findGap } from '@/lib/credentials/coverage';
import { CREDENTIAL_KINDS, credentialWords, validityDayWords } from '@/lib/credentials/credential';
import { capitalised } from '@/lib/words';
import type { Licensing } from './licensing';
import type { Booking, Rule } from './rule';
import { whose } from './wording';

/** The part of `BOOKING_RULES` that is about licenses and DEA registrations. */
export const CREDENTIAL_RULES: Rule[] = [
  {
    name: 'licensed',
    severity: 'bar',
    code: 'unlicensed',
    reads: ['starts_at', 'ends_at', 'hospital_id'],
    check: (booking) => (isLicenseChecked(booking.licensing) ? describeGap(booking, 'license') : undefined),
  },
  {
    name: 'registered with the DEA',
    severity: 'bar',
    code: 'unlicensed',
    reads: ['starts_at', 'ends_at', 'hospital_id', 'needs_dea'],
    check: (booking) => (booking.licensing?.needsDea ? describeGap(booking, 'dea') : undefined),
  },
  {
    name: 'state is known',
    severity: 'warning',
    reads: ['hospital_id'],
    check({ by, shift, licensing }) {
      const isUnchecked = isLicenseChecked(licensing) && shift.hospital_id !== null && !licensing?.state;

      return by === 'office' && isUnchecked
        ? 'The hospital has no state, so a license from any state counts.'
        : undefined;
    },
  },
];

/** A company can enter its licenses one doctor at a time, without barring the rest meanwhile. */
function isLicenseChecked(licensing?: Licensing): boolean {
  if (!licensing) return false;

  return licensing.isLicenseRequired || licensing.credentials.some(({ kind }) => kind === 'license');
}

function describeGap(booking: Booking, kind: CredentialKind): string | undefined {
  const { doctor, shift, by, licensing } = booking;
  if (!licensing) return undefined;

  const { credentials, state, zone } = licensing;
  const gap = findGap(credentials, { kind, state, ...daysTouched(shift, zone) });
  if (!gap) return undefined;

  const nearest = gap.ended ?? gap.coming;

  if (nearest) {
    const limit = gap.ended
      ? `runs only through ${validityDayWords(nearest.valid_through)}`
      : `is not valid until ${validityDayWords(nearest.valid_from)}`;

    return `${capitalised(whose(booking))} ${credentialWords(nearest)} ${limit}.`;
  }

  const wanted = state ? credentialWords({ kind, state }) : CREDENTIAL_KINDS[kind];

  return `${by === 'doctor' ? 'You have' : `${doctor.name} has`} no ${wanted} on file.`;
}
