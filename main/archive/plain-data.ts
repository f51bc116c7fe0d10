/** State as JSON, with the values that JSON lacks spelt out, so that a restored run repeats to the bit. */
import { createHash } from 'node:crypto'
import { deflateSync, inflateSync } from 'node:zlib'

type ChangeBytes = (bytes: Uint8Array) => Uint8Array

/** Bytes that are this long are no packet but a page of the recorder, which hundreds of snapshots have in common. */
const SHARED_FROM_BYTES = 512

/** Where such bytes are kept once, under a key. */
export interface SharedBytes {
  put(bytes: Uint8Array): string
  get(key: string): Uint8Array
}

export const sharedKeyOf = (bytes: Uint8Array): string =>
  createHash('sha256').update(bytes).digest('base64url').slice(0, 16)

export function stringifyState(state: object, shared?: Pick<SharedBytes, 'put'>): string {
  return JSON.stringify(state, (_, value: unknown) => {
    if (shared && value instanceof Uint8Array && value.length >= SHARED_FROM_BYTES)
      return { $shared: shared.put(value) }
    if (value instanceof Uint8Array)
      return { $bytes: Buffer.from(value.buffer, value.byteOffset, value.length).toString('base64') }
    if (Object.is(value, -0)) return { $number: '-0' }
    return typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value
  })
}

export function parseState(
  json: string,
  change: ChangeBytes = (bytes) => bytes,
  shared?: Pick<SharedBytes, 'get'>,
): unknown {
  return JSON.parse(json, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null) return value
    if (shared && '$shared' in value) return shared.get(String(value.$shared))
    if ('$bytes' in value) return change(new Uint8Array(Buffer.from(String(value.$bytes), 'base64')))
    return '$number' in value ? Number(value.$number) : value
  })
}

/** Over the real link a snapshot holds minutes of signal, on which a higher level spends long for little. */
const QUICK_LEVEL = 2

/** With zlib's checksum, so that damage shows. */
export const packState = (state: object, shared?: Pick<SharedBytes, 'put'>): Uint8Array =>
  deflateSync(stringifyState(state, shared), { level: QUICK_LEVEL })

export function unpackState(
  packed: Uint8Array,
  change?: ChangeBytes,
  shared?: Pick<SharedBytes, 'get'>,
): unknown {
  return parseState(inflateSync(packed).toString(), change, shared)
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

/**
 * Gives an earlier release's `state` the fields that have been added since, at their starting values. They are those
 * of this release's starting state that the earlier one's lacks, so a field that a run removed stays removed.
 */
export function addNewFields(state: unknown, startedAs: unknown, startsAs: unknown): void {
  if (Array.isArray(state) && Array.isArray(startedAs) && Array.isArray(startsAs)) {
    state.forEach((item, at) => addNewFields(item, startedAs[at], startsAs[at]))
  }
  if (!isRecord(state) || !isRecord(startedAs) || !isRecord(startsAs)) return
  for (const [key, value] of Object.entries(startsAs)) {
    if (key in startedAs) addNewFields(state[key], startedAs[key], value)
    else if (!(key in state) && value !== undefined) state[key] = structuredClone(value)
  }
}
