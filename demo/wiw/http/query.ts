import { invalid } from '../refusals';
import { parseInstant } from '../wire/parse-instant';

const YES = new Set(['true', 'yes', 'on', '1']);
const NO = new Set(['false', 'no', 'off', '0']);

export class Query {
  constructor(
    private readonly values: Record<string, string>,
    private readonly zone: string,
  ) {}

  text(name: string): string | undefined {
    return this.values[name] || undefined;
  }

  /** Undefined when the parameter is absent or is not a boolean. */
  flag(name: string): boolean | undefined {
    const value = this.text(name)?.toLowerCase() ?? '';
    if (YES.has(value)) return true;

    return NO.has(value) ? false : undefined;
  }

  number(name: string): number | undefined {
    const value = this.text(name);

    return value === undefined ? undefined : wholeNumber(name, value);
  }

  numbers(name: string): number[] | undefined {
    return this.text(name)
      ?.split(',')
      .map((value) => wholeNumber(name, value));
  }

  instant(name: string): number | undefined {
    const value = this.text(name);

    return value === undefined ? undefined : parseInstant(value, this.zone);
  }

  /** A test for a comma list of ids, which everything passes when the list is absent. */
  filter(name: string): (...ids: number[]) => boolean {
    const listed = this.numbers(name);
    if (listed === undefined) return () => true;

    const wanted = new Set(listed);

    return (...ids) => ids.some((id) => wanted.has(id));
  }
}

function wholeNumber(name: string, value: string): number {
  if (!/^\d+$/.test(value.trim())) throw invalid(`${name} must be a whole number`);

  return Number(value);
}
