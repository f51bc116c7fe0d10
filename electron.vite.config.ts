import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

export const alias = Object.fromEntries(
  ['shared', 'main', 'renderer', 'resources'].map((folder) => [`@${folder}`, resolve(folder)]),
)

// CommonJS for Node 18 and Chromium 114, so that the app also runs on the older Electron that tests use.
const commonJs = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: '[name]-[hash].cjs',
} as const

/** The bundles hold other people's code and fonts, whose licences must travel with them. */
const license = { fileName: 'licences.md' }

// On a busy computer the bundler would warn that it was slow.
const checks = { bundlerTimings: false }

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      target: 'node18',
      license,
      rollupOptions: {
        input: { desktop: 'main/hosts/desktop/main.ts', cli: 'main/hosts/cli/main.ts' },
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
    build: {
      target: 'chrome114',
      minify: true,
      license,
      // The content security policy allows no data: fonts.
      assetsInlineLimit: 0,
      rollupOptions: { input: 'renderer/index.html', checks },
    },
  },
})
