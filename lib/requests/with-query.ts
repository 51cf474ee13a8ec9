/** An address with those of `values` that are given. The browser may use it. */
export function withQuery(path: string, values: object): string {
  const given = Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === null ? [] : [[name, String(value)]],
  );

  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
