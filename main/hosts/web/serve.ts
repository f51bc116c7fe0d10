import { once } from 'node:events'
import { ApiServer } from '../../api/server'
import { hearingStop } from '../cli/ending'
import { openConsole, type ConsoleFlags } from '../open-console'
import { builtPage } from '../page'
import { openBrowser } from './open-browser'
import { serveWeb } from './server'

/** Serves until it is interrupted. Port 0 takes any free one. */
export async function serveConsole(
  flags: ConsoleFlags,
  { port = 0, opensBrowser = true } = {},
): Promise<void> {
  await hearingStop(async (stop) => {
    const stopped = once(stop, 'abort')
    const opened = await openConsole(flags)
    try {
      const host = await serveWeb(new ApiServer(opened.desk), builtPage(), port)
      console.log(`Boresight is at ${host.address}`)
      if (opensBrowser) openBrowser(host.address)
      await stopped
      await host.close()
    } finally {
      opened.close()
    }
  })
}
