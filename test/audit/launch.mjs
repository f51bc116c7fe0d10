// Bundles the long audit and runs it. Under the test runner, every call between modules would go through a getter.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'

const outDir = resolve('dist/audit')
const folders = ['shared', 'main', 'resources']

await build({
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: Object.fromEntries(folders.map((folder) => [`@${folder}`, resolve(folder)])) },
  ssr: { noExternal: ['crc'] },
  build: { ssr: 'test/audit/long.ts', outDir, rollupOptions: { checks: { bundlerTimings: false } } },
})
await import(pathToFileURL(resolve(outDir, 'long.js')).href)
