import { ApiServer } from '../../api/server'
import { openConsole, type ConsoleFlags } from '../open-console'
import { builtPage } from '../page'
import { openBrowser } from './open-browser'
import { serveWeb } from './server'

/** Serves until it is interrupted. Port 0 takes any free one. */
export async function serveConsole(
  flags: ConsoleFlags,
  { port = 0, opensBrowser = true } = {},
): Promise<void> {
  const opened = await openConsole(flags)
  try {
    const host = await serveWeb(new ApiServer(opened.desk), builtPage(), port)
    const interrupted = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve))
    console.log(`Boresight is at ${host.address}`)
    if (opensBrowser) openBrowser(host.address)
    await interrupted
    await host.close()
  } finally {
    opened.close()
  }
}
