/** A name that would push the page's main button off a small screen, so that headings show only its start. */
export function isLongName(name: string): boolean {
  return name.length > 60;
}
