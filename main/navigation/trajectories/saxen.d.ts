/** The streaming side of saxen, which ships no types. */
declare module 'saxen' {
  export interface StreamingParser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string>) => void): this
    on(event: 'text', handle: (text: string, decode: (text: string) => string) => void): this
    on(event: 'closeTag' | 'cdata' | 'attention' | 'error', handle: (text: string) => void): this
    write(xml: string): this
    end(): void
  }
}
