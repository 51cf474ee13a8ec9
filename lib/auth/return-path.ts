const HERE = 'http://locum.invalid';
const LONGEST = 2000;

/** Where to go after signing in: the page that was asked for if it is on this site, and the home page otherwise. */
export function readReturnPath(wanted: unknown): string {
  if (typeof wanted !== 'string' || !wanted.startsWith('/') || wanted.length > LONGEST) return '/';

  // Parsed as a browser would, for which "/\\host" and "/\t/host" are other sites.
  const url = URL.parse(wanted, HERE);
  const isHere =
    url?.origin === HERE && !url.pathname.startsWith('//') && !url.pathname.startsWith('/signin');

  return isHere ? `${url.pathname}${url.search}` : '/';
}

/** @deprecated Use `readReturnPath`. */
export const returnPathOf = readReturnPath;
