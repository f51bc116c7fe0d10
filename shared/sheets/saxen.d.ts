/** As much of saxen as is used; it ships no types. */
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): this
    on(event: 'closeTag' | 'text' | 'cdata' | 'attention' | 'error', handle: (text: string) => void): this
    parse(xml: string): void
  }
}
