import { reasonOf } from '@/lib/plain-error';

/** Each pattern is tried on the error's code and message. The first that matches wins. */
const EXPLANATIONS: [RegExp, string][] = [
  [
    /ERR_TLS_CERT_ALTNAME_INVALID/,
    'its certificate is for another host name, so use the name that your provider gives, ' +
      'or sslmode=verify-ca with sslrootcert to check only who issued it',
  ],
  [
    /CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/,
    "its certificate or its authority's is out of date, so check this machine's clock " +
      "and download your provider's current file for sslrootcert",
  ],
  [
    /SELF_SIGNED_CERT|UNABLE_TO_VERIFY_LEAF|UNABLE_TO_GET_ISSUER|CERT_SIGNATURE_FAILURE/,
    "its certificate is not trusted, so download your provider's CA certificate " +
      'and end DATABASE_URL with ?sslmode=verify-full&sslrootcert=FILE',
  ],
  [
    /does not support SSL/,
    'it does not offer TLS, so turn that on there, or on a private network use sslmode=disable',
  ],
];

/** A server says this both when it wants TLS and when it does not know this machine, so its own words are kept. */
const UNENCRYPTED = /pg_hba\.conf.+(no encryption|SSL off)/;

/** Why a connection failed, with the way forward where TLS is the cause. It completes a sentence. */
export function explainFailure(error: unknown): string {
  const reason = reasonOf(error);
  const code = error instanceof Error && 'code' in error ? error.code : '';

  if (UNENCRYPTED.test(reason)) {
    return `${reason}; if it takes only encrypted connections, add sslmode=verify-full to DATABASE_URL`;
  }

  return EXPLANATIONS.find(([pattern]) => pattern.test(`${code} ${reason}`))?.[1] ?? reason;
}
