declare const CONTENT: unique symbol;

/** Plain data as JSON. React takes many times as long to send a prop value by value as it does to send one string. */
export type Packed<T> = string & { [CONTENT]: T };

export function pack<T>(data: T): Packed<T> {
  return JSON.stringify(data) as Packed<T>;
}

export function unpack<T>(packed: Packed<T>): T {
  return JSON.parse(packed);
}
