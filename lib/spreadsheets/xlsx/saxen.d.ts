// The part of saxen that Locum uses. It ships no types.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', listener: (name: string, getAttributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', listener: (value: string) => void): this;
    write(xml: string): this;
    end(): void;
  }
}
