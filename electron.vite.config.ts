import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { build, type Plugin, type Rolldown } from 'vite'

export const alias = Object.fromEntries(
  ['shared', 'main', 'renderer', 'resources'].map((folder) => [`@${folder}`, resolve(folder)]),
)

// CommonJS for Node 18 and Chromium 114, so that the app also runs on the older Electron that tests use.
const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
  // Vite would turn each top-level `const` into a `var`, which V8 must then look up at every use.
  topLevelVar: false,
} as const

/** The bundles hold other people's code and fonts, whose licences must travel with them. */
const license = { fileName: 'licences.md' }

// On a busy computer the bundler would warn that it was slow.
const checks = { bundlerTimings: false }

const WORKER_QUERY = '?workerSource'

/** Bundles a worker into one string to evaluate, which runs alike in tests, in the npm package and inside an asar. */
export const workerSource = (): Plugin => ({
  name: 'worker-source',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith(WORKER_QUERY)) return null
    const { output } = (await build({
      configFile: false,
      logLevel: 'warn',
      resolve: { alias },
      ssr: { noExternal: true },
      build: {
        ssr: id.slice(0, -WORKER_QUERY.length),
        target: 'node18',
        write: false,
        minify: true,
        rollupOptions: { output: { format: 'cjs', topLevelVar: false }, checks },
      },
    })) as Rolldown.RolldownOutput
    return `export default ${JSON.stringify(output[0].code)}`
  },
})

const libraryTypes = (): Plugin => ({
  name: 'library-types',
  generateBundle() {
    const source = readFileSync('main/hosts/importable/public.d.ts', 'utf8')
    this.emitFile({ type: 'asset', fileName: 'library.d.cts', source })
  },
})

/** We have a theme of our own, and its eighteen are most of the page's style sheet. */
const withoutDockviewThemes = {
  postcssPlugin: 'without-dockview-themes',
  Rule(rule: { selectors: string[]; remove(): void }): void {
    if (rule.selectors.every((selector) => selector.includes('.dockview-'))) rule.remove()
  },
}

export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [workerSource(), libraryTypes()],
    build: {
      target: 'node18',
      license,
      rollupOptions: {
        input: {
          desktop: 'main/hosts/desktop/main.ts',
          cli: 'main/hosts/cli/main.ts',
          library: 'main/hosts/importable/index.ts',
        },
        output: commonJs,
        checks,
      },
    },
  },
  preload: {
    resolve: { alias },
    build: { target: 'node18', rollupOptions: { input: { bridge: 'preload/bridge.ts' }, output: commonJs } },
  },
  renderer: {
    root: 'renderer',
    resolve: { alias },
    plugins: [vue({ features: { optionsAPI: false } })],
    css: { postcss: { plugins: [withoutDockviewThemes] } },
    build: {
      target: 'chrome114',
      minify: true,
      license,
      // The content security policy allows no data: fonts.
      assetsInlineLimit: 0,
      rollupOptions: {
        input: 'renderer/index.html',
        // Apart from the rest of the first page, its largest library is fetched and parsed beside it.
        output: {
          codeSplitting: {
            groups: [
              { name: 'chart', test: /chart\.js/ },
              // Left alone, what it shares with later screens would come as a hundred small files.
              { name: 'first-page', tags: ['$initial'] },
            ],
          },
        },
        checks,
      },
    },
  },
})
