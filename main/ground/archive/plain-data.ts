/** State as JSON, with the values that JSON lacks spelt out, so that a restored run repeats to the bit. */

export function stringifyState(state: object): string {
  return JSON.stringify(state, (_, value: unknown) => {
    if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('base64') }
    if (Object.is(value, -0)) return { $number: '-0' }
    return typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value
  })
}

export function parseState(json: string): unknown {
  return JSON.parse(json, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null) return value
    if ('$bytes' in value) return new Uint8Array(Buffer.from(String(value.$bytes), 'base64'))
    return '$number' in value ? Number(value.$number) : value
  })
}
