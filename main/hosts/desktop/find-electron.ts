/** Finds Electron's program, downloading it if need be, or throws the reason why not. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const DOWNLOAD_SITE = 'https://github.com/electron/electron/releases/'
/** Electron's installer can wait minutes on a blocked network. */
const PROBE_TIMEOUT_MS = 3000
/** Where the installer looks for a mirror, in its order. npm passes on `.npmrc` and `package.json` in these. */
const MIRROR_VARIABLES = [
  'npm_config_electron_mirror',
  'NPM_CONFIG_ELECTRON_MIRROR',
  'npm_package_config_electron_mirror',
  'ELECTRON_MIRROR',
]

function packageFolder(): string {
  try {
    return dirname(createRequire(__filename).resolve('electron/package.json'))
  } catch {
    throw new Error('it is not installed')
  }
}

function installedPath(folder: string): string | null {
  const pathFile = join(folder, 'path.txt')
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron'
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name)
  return existsSync(path) ? path : null
}

export const downloadSite = (env: NodeJS.ProcessEnv): string =>
  MIRROR_VARIABLES.map((name) => env[name]).find(Boolean) ?? DOWNLOAD_SITE

async function isSiteReachable(): Promise<boolean> {
  const { HTTPS_PROXY, https_proxy, ELECTRON_GET_USE_PROXY } = process.env
  // This probe cannot go through a proxy, and the installer can.
  if (ELECTRON_GET_USE_PROXY && (HTTPS_PROXY ?? https_proxy)) return true
  const request = fetch(downloadSite(process.env), {
    method: 'HEAD',
    signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
  })
  return request.then(
    () => true,
    () => false,
  )
}

/** From the stack trace that the installer prints. */
export function downloadFailure(complaints: string): string {
  if (/did not match expected checksum/.test(complaints))
    return 'its download does not match its checksum; a mirror or proxy may have changed it'
  const cause = /^\w*Error\b.*?: (.+)/m.exec(complaints)?.[1]
  return cause === undefined ? 'its download failed' : `its download failed: ${cause.trim()}`
}

export async function findElectron(): Promise<string> {
  const folder = packageFolder()
  const installed = installedPath(folder)
  if (installed !== null) return installed
  if (!(await isSiteReachable())) throw new Error('its download is out of reach')
  const notice = setTimeout(() => console.log('Downloading Electron, once…'), PROBE_TIMEOUT_MS)
  const installer = spawn(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  let complaints = ''
  installer.stderr.on('data', (data: Buffer) => (complaints += data.toString()))
  await once(installer, 'close').finally(() => clearTimeout(notice))
  const downloaded = installedPath(folder)
  if (downloaded === null) throw new Error(downloadFailure(complaints))
  return downloaded
}
