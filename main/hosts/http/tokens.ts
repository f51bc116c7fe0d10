import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import { InputError } from '@shared/input/errors'

export interface Tokens {
  token: string
  /** It can only GET. */
  readToken: string
}

const random = (): string => randomBytes(16).toString('hex')
const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

export function newTokens(fixed = process.env.BORESIGHT_TOKEN): Tokens {
  if (fixed && !/^[!-~]{1,1000}$/.test(fixed))
    throw new InputError(
      'BORESIGHT_TOKEN must be at most 1,000 ASCII letters, digits and signs, with no spaces',
    )
  return { token: fixed || random(), readToken: random() }
}

/** In a time that tells nothing of either. */
export const isToken = (given: string, token: string): boolean =>
  timingSafeEqual(digest(given), digest(token))
