/** `console.json`, by which scripts find the console that is running on a data folder. */
import { randomBytes } from 'node:crypto'
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { messageOf } from '@shared/input/errors'
import { BoresightError } from '../../api/scripting/errors'
import { makeFolder } from '../../library/folders'

const OWNER_ONLY = 0o600

const token = z.string().regex(/^[!-~]+$/)
/** The folder may have come from someone else, and must not send a script's requests off this computer. */
const schema = z.object({ url: z.string().regex(/^http:\/\/127\.0\.0\.1:\d{1,5}$/), token, readToken: token })

export type ConsoleAddress = z.output<typeof schema>

const pathIn = (folder: string): string => join(folder, 'console.json')

export const noConsole = (folder: string): BoresightError =>
  new BoresightError(
    'input',
    `no console offers its API on ${folder}; start one with "boresight serve" or "boresight --api", or give its data folder`,
  )

export function findConsole(folder: string): ConsoleAddress {
  try {
    return schema.parse(JSON.parse(readFileSync(pathIn(folder), 'utf8')))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT' || code === 'ENOTDIR') throw noConsole(folder)
    // A parser's own message would quote the file, and the file holds the tokens.
    const cause = code ? `it cannot be read (${code})` : 'it is damaged; start the console again'
    throw new BoresightError('input', `${pathIn(folder)}: ${cause}`)
  }
}

/** Gives what takes it away again. That leaves alone the file of a newer console. */
export function announceConsole(folder: string, address: ConsoleAddress): () => void {
  const path = pathIn(folder)
  const text = `${JSON.stringify(address, null, 2)}\n`
  const draft = join(folder, `.console-${randomBytes(8).toString('hex')}`)
  const remove = (file: string): void => {
    try {
      if (file === draft || readFileSync(file, 'utf8') === text) rmSync(file)
    } catch {
      // It is gone already.
    }
  }
  try {
    makeFolder(folder)
    writeFileSync(draft, text, { flag: 'wx', mode: OWNER_ONLY })
    renameSync(draft, path)
  } catch (error) {
    remove(draft)
    console.error(
      `Scripts will not find this console, since ${path} cannot be written (${messageOf(error)}).`,
    )
  }
  const withdraw = (): void => {
    process.off('exit', withdraw)
    remove(path)
  }
  process.on('exit', withdraw)
  return withdraw
}
