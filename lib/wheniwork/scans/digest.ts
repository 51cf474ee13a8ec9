// A full scan makes a digest of every shift. Writing each as JSON for a library's hash costs twice what parsing it does.

/** Raise it with any change to how a shift's fields are read, so that every shift is read again. */
const READER = 2;

const TAG = { text: 1, number: 2, start: 3, end: 4, true: 5, false: 6, null: 7 };

const float = new DataView(new ArrayBuffer(8));

/** 52 bits, which a number holds exactly. It notices change, and would not stand up to an adversary. */
export function digestOf(json: unknown): number {
  const hash = new Hash();
  hash.addValue(json);

  return (hash.high >>> 0) * 2 ** 20 + (hash.low >>> 12);
}

/** Two independent hashes of 32 bits. Each step multiplies by an odd number, and folds the high bits back in. */
class Hash {
  high = READER;
  low = READER;

  addValue(value: unknown): void {
    if (typeof value === 'string') this.addText(value);
    else if (typeof value === 'number') this.addNumber(value);
    else if (value === null) this.add(TAG.null);
    else if (typeof value === 'object') this.addFields(value as Record<string, unknown>);
    else this.add(value ? TAG.true : TAG.false);
  }

  private addFields(record: Record<string, unknown>): void {
    this.add(TAG.start);

    for (const name in record) {
      this.addText(name);
      this.addValue(record[name]);
    }

    this.add(TAG.end);
  }

  private addText(text: string): void {
    this.add(TAG.text | (text.length << 4));

    const last = text.length - 1;
    for (let at = 0; at < last; at += 2) this.add(text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16));
    if (last % 2 === 0) this.add(text.charCodeAt(last));
  }

  private addNumber(value: number): void {
    float.setFloat64(0, value);

    this.add(TAG.number);
    this.add(float.getInt32(0));
    this.add(float.getInt32(4));
  }

  private add(word: number): void {
    const high = Math.imul(this.high ^ word, 0x9e3779b1);
    const low = Math.imul(this.low ^ word, 0x85ebca77);

    this.high = high ^ (high >>> 15);
    this.low = low ^ (low >>> 13);
  }
}
