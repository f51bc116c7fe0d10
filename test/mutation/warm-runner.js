/**
 * Runs a suite for Stryker in one process that stays warm. Vitest starts a worker for each mutant, which costs ten
 * times as much as these tests do. The suite may use `describe`, `test`, `test.each` and `expect`, and nothing asynchronous.
 */
import { resolve } from 'node:path'
import { performance } from 'node:perf_hooks'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'

const stryker = (globalThis.__stryker__ ??= {})

/** Gives the error, if it fails. */
function attempt({ body }) {
  try {
    body()
    return null
  } catch (error) {
    return String(error)
  }
}

class WarmRunner {
  static inject = ['options']

  constructor({ testFiles: [suite] }) {
    this.suite = suite
  }

  capabilities() {
    return { reloadEnvironment: false }
  }

  async init() {
    const folders = ['shared', 'main', 'resources'].map((folder) => [`@${folder}`, resolve(folder)])
    const vitest = { find: /^vitest$/, replacement: resolve('test/mutation/warm-tests.js') }
    await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias: [vitest, ...folders.map(([find, replacement]) => ({ find, replacement }))] },
      ssr: { noExternal: ['crc'] },
      build: { ssr: this.suite, outDir: 'warm', rolldownOptions: { output: { entryFileNames: 'suite.js' } } },
    })
    globalThis.warmTests = { expect: (await import('vitest')).expect, tests: (this.tests = []) }
    await import(pathToFileURL(resolve('warm/suite.js')).href)
  }

  dryRun() {
    const tests = this.tests.map((test) => {
      const [{ id, name }, startMs] = [test, performance.now()]
      stryker.currentTestId = id
      const failureMessage = attempt(test)
      return {
        id,
        name,
        status: failureMessage ? 1 : 0,
        failureMessage,
        timeSpentMs: performance.now() - startMs,
      }
    })
    stryker.currentTestId = undefined
    return { status: 'complete', tests, mutantCoverage: stryker.mutantCoverage }
  }

  mutantRun({ activeMutant, testFilter, hitLimit }) {
    const tests = this.tests.filter(({ id }) => testFilter?.includes(id) ?? true)
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 })
    const killer = tests.find(attempt)
    const isEndless = stryker.hitCount > hitLimit
    Object.assign(stryker, { activeMutant: undefined, hitLimit: undefined, hitCount: undefined })
    if (!killer) return { status: 'survived', nrOfTests: tests.length }
    // What one mutant left behind must not be counted as the next one's death.
    if (attempt(killer)) throw new Error(`"${killer.name}" fails with no mutant`)
    if (isEndless) return { status: 'timeout' }
    return {
      status: 'killed',
      killedBy: [killer.id],
      failureMessage: killer.name,
      nrOfTests: tests.indexOf(killer) + 1,
    }
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'warm', injectableClass: WarmRunner }]
