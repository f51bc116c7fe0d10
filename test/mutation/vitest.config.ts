import { resolve } from 'node:path'
import { build, type Plugin, type Rolldown } from 'vite'
import { defineConfig } from 'vitest/config'
import { alias } from '../../electron.vite.config.ts'

const TEST_FILE = /\.(test|suite)\.ts$/

/** Each mutant loads its test files afresh. As one module each, that takes a fraction of the time. */
const bundledTests: Plugin = {
  name: 'bundled-tests',
  enforce: 'pre',
  async load(id) {
    if (!TEST_FILE.test(id)) return null
    const { output } = (await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias },
      ssr: { noExternal: true, external: ['vitest', 'fast-check', '@photostructure/sqlite'] },
      build: { ssr: id, write: false, rolldownOptions: { output: { codeSplitting: false } } },
    })) as Rolldown.RolldownOutput
    const [{ code, imports }] = output
    const seed = `import ${JSON.stringify(resolve('test/support/seed.ts'))}\n`
    return { code: imports.includes('fast-check') ? seed + code : code, map: { mappings: '' } }
  },
}

export default defineConfig({
  plugins: [bundledTests],
  // The bundles are JavaScript already.
  oxc: { exclude: TEST_FILE },
  test: { include: ['test/**/*.{test,suite}.ts'], isolate: false, testTimeout: 120_000 },
})
