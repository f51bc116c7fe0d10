// Serves the page from its source, with hot reload, in front of a built core. Its arguments go to `boresight serve`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import process from 'node:process'
import { createInterface } from 'node:readline'
import { URL } from 'node:url'
import { createServer, loadConfigFromFile } from 'vite'

const core = spawn(
  process.execPath,
  ['out/main/cli.cjs', 'serve', '--data-dir', 'out/dev-data', ...process.argv.slice(2)],
  { stdio: ['ignore', 'pipe', 'inherit'] },
)
core.on('exit', (status) => process.exit(status ?? 1))
process.on('exit', () => core.kill())

const [line] = await once(createInterface(core.stdout), 'line')
const { origin, search } = new URL(line.slice(line.indexOf('http')))
const { config } = await loadConfigFromFile(
  { command: 'serve', mode: 'development' },
  'electron.vite.config.ts',
)
const page = await createServer({
  ...config.renderer,
  configFile: false,
  // The build names its entry from the project's folder, and the server would look for it from the page's.
  optimizeDeps: { entries: ['index.html'] },
  // The core takes only its own origin. The token still guards it.
  server: {
    proxy: { '^/api(\\?|/v1)': { target: origin, ws: true, changeOrigin: true, rewriteWsOrigin: true } },
  },
})
await page.listen()
process.stdout.write(`Boresight is at ${page.resolvedUrls.local[0]}${search}\n`)
