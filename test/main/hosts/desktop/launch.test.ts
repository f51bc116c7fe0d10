import { expect, test } from 'vitest'
import { downloadFailure, downloadSite } from '@main/hosts/desktop/find-electron'
import { startFailure } from '@main/hosts/desktop/launch'

const HELPER_DYING = '[0101/120000.2:ERROR:zygote_linux.cc(662)] write: Broken pipe (32)\n'
const fatal = (text: string) => `[7:0101/120000.1:FATAL:some_file.cc(158)] ${text}\n${HELPER_DYING}`

test.each([
  'The SUID sandbox helper binary was found, but is not configured correctly.',
  'No usable sandbox!',
])('"%s" comes with its remedy', (text) => {
  expect(startFailure(fatal(text), "/home/o'neil/dist/electron")).toContain(
    String.raw`sudo chmod 4755 '/home/o'\''neil/dist/chrome-sandbox'`,
  )
})

test('otherwise the cause is the fatal line, or else the last', () => {
  const causes = [fatal('Missing X server'), 'noise\nlibnss3.so: cannot open\n', ''].map((complaints) =>
    startFailure(complaints, '/electron'),
  )
  expect(causes).toEqual(['Missing X server', 'libnss3.so: cannot open', 'it stopped at once'])
})

test.each([
  ['Error: Generated checksum for "electron.zip" did not match expected checksum.', 'match its checksum'],
  ['HTTPError: Response code 404 (Not Found)', 'its download failed: Response code 404 (Not Found)'],
  ['Error: ENOSPC: no space left on device', 'its download failed: ENOSPC: no space left on device'],
])('a download that ends in "%s" says so', (line, cause) => {
  expect(downloadFailure(`${line}\n    at download (index.js:1:1)\n`)).toContain(cause)
})

test("npm's mirror comes before the environment's, as it does for the installer", () => {
  expect(downloadSite({ npm_config_electron_mirror: 'npm', ELECTRON_MIRROR: 'env' })).toBe('npm')
  expect(downloadSite({ npm_config_electron_mirror: '', ELECTRON_MIRROR: 'env' })).toBe('env')
})
