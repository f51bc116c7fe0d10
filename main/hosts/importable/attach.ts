import { setMaxListeners } from 'node:events'
import { basename } from 'node:path'
import { z } from 'zod'
import { MAX_SCRIPT_NAME_LENGTH } from '@shared/api/scripts'
import type { Reading } from '../../api/scripting/parameters'
import { filesOfStep } from '../cli/travelling-files'
import { ConsoleClient } from '../http/client'
import { dataFolderOf } from '../open-console'
import { asInput, checked, passOn } from './pass'
import type * as Public from './public'

const attachOptions = z.strictObject({ dataDir: z.string(), by: z.string() }).partial()

export const attach: typeof Public.attach = (options = {}) =>
  asInput(async () => {
    const ownName = basename(process.argv[1] ?? '').slice(0, MAX_SCRIPT_NAME_LENGTH)
    const { by = ownName, ...flags } = checked('options', attachOptions, options)
    const client = new ConsoleClient(dataFolderOf(flags), by)
    const closing = new AbortController()
    const { signal } = closing
    setMaxListeners(0, signal)
    // So that a console which has gone is reported here, and the operator sees the script at once.
    await client.json('GET', '/clock')
    return passOn({
      step: (step, confirm) =>
        client.json('POST', '/steps', { body: { step, confirm, files: filesOfStep(step) }, signal }),
      get: async (name) =>
        (await client.json<Reading>('GET', `/parameters/${encodeURIComponent(name)}`, { signal })).value,
      async history(names, rest) {
        const query = { ...rest, names: names.join() }
        return (await client.json<{ rows: Public.Row[] }>('GET', '/history', { query, signal })).rows
      },
      close: () => closing.abort(),
    })
  })
