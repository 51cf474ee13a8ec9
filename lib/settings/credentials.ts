/** A parameter of pg's or nodemailer's, whose value may hold an @ of its own. */
const PARAMETER = /[?&](user|password|host|options|\w*name|ssl\w*|(auth|tls)\.\w+|proxy)=/;

const CREDENTIALS = /^(\w+:\/\/)([^:]*)(?::(.*))?@([^@]*)$/s;
const ENDS_HOST = /[/?#]/;
const ESCAPE = /%[2-7][\da-f]/i;

/**
 * The address with its user name and password percent-encoded, whether they were pasted raw or already encoded.
 * Undefined when it can be read in two ways, since a guess could send the password to the wrong host.
 */
export function encodeCredentials(address: string): string | undefined {
  const parsed = URL.parse(address);
  const start = findParameters(address);

  const [, scheme, user, password, place = ''] = CREDENTIALS.exec(address.slice(0, start)) ?? [];
  if (user === undefined || (password === undefined && ENDS_HOST.test(user))) return address;

  // As it stands it has a login and a host already, and then another @: in a database's name, or before the real host.
  if (parsed?.username && ENDS_HOST.test(`${user}${password ?? ''}`)) {
    const isInName = address.startsWith('postgres') && /^\/[\w-]+@[\w-]+$/.test(parsed.pathname);
    return isInName ? address : undefined;
  }

  const parts = (password === undefined ? [user] : [user, password]).map(encode);

  return parts.includes(undefined)
    ? undefined
    : `${scheme}${parts.join(':')}@${place}${address.slice(start)}`;
}

/** Where the query begins, if an @ in it could be taken for the end of the password. */
function findParameters(address: string): number {
  const at = address.lastIndexOf('?');

  return at >= 0 && PARAMETER.test(address.slice(at)) ? at : address.length;
}

function encode(typed: string): string | undefined {
  const decoded = ENDS_HOST.test(typed) ? undefined : decode(typed);
  if (decoded !== undefined) return encodeURIComponent(decoded);

  // It is raw, unless it is half encoded.
  return ESCAPE.test(typed) ? undefined : encodeURIComponent(typed);
}

/** Undefined when a % in it cannot be an escape. */
function decode(typed: string): string | undefined {
  try {
    const decoded = decodeURIComponent(typed);
    return /\p{Cc}/u.test(decoded) ? undefined : decoded;
  } catch {
    return undefined;
  }
}
