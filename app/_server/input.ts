export const LONGEST_REASON = 500;

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

export async function queryFrom(searchParams: SearchParams): Promise<URLSearchParams> {
  const entries = Object.entries(await searchParams).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, value]),
  );

  return new URLSearchParams(entries);
}

/** A form's field as text that PostgreSQL can store, without the spaces around it. Empty if it is missing. */
export function readTextField(form: FormData | URLSearchParams, name: string): string {
  return cleanText(form.get(name));
}

export function cleanText(value: unknown): string {
  return typeof value === 'string'
    ? value.replaceAll('\0', '').replaceAll('\r\n', '\n').toWellFormed().trim()
    : '';
}

export interface ListPageProps {
  searchParams: SearchParams;
}

export interface RecordPageProps extends ListPageProps {
  params: Promise<{ id: string }>;
}
