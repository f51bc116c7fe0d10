import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { alias, workerSource } from './electron.vite.config.ts'
import { bindImports } from './test/support/bind-imports.ts'

export default defineConfig({
  plugins: [vue(), workerSource(), bindImports()],
  resolve: { alias },
  test: {
    // Far from UTC and not a whole hour off, so that any use of the computer's zone shows.
    env: { TZ: 'Asia/Kathmandu' },
    // The default leaves a core idle, which on a two-core machine is half of it.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**'],
          setupFiles: ['test/support/seed.ts'],
          isolate: false,
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          testTimeout: 180_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
      {
        extends: true,
        test: {
          name: 'bench',
          include: ['test/bench/*.bench.ts'],
          // Each needs the machine to itself.
          fileParallelism: false,
          testTimeout: 1_800_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
      {
        extends: true,
        test: { name: 'pictures', include: ['test/docs/pictures.ts'], testTimeout: 180_000 },
      },
    ],
  },
})
