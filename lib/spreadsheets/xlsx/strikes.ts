import { type Attributes, isTrue } from './read-xml';

/** A run with a font of its own overrules its cell's. Undefined leaves it to the cell. */
export type Strike = boolean | undefined;

/** `<strike/>` with no value is on. */
export function isStrike(name: string, { val = '1' }: Attributes): boolean {
  return name === 'strike' && isTrue(val);
}

/** Follows the runs of one string after another, to tell whether any of its text is struck through. */
export class RunStrikes {
  private run: Strike;
  private seen = new Set<Strike>();

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (name === 'r') this.run = undefined;
    else if (name === 'rPr') this.run = false;
    else if (parent === 'rPr' && isStrike(name, attributes)) this.run = true;
  }

  addText(text: string): void {
    if (text.trim()) this.seen.add(this.run);
  }

  endString(): Strike {
    const strike = this.seen.has(true) || (this.seen.has(undefined) ? undefined : false);

    this.run = undefined;
    this.seen.clear();

    return strike;
  }
}
