/** For a part whose tests are all in one synchronous suite. */
export const warm = {
  plugins: ['./test/mutation/warm-runner.js'],
  testRunner: 'warm',
  // The runner cannot tell Stryker which tests have changed.
  incremental: false,
  // Endless loops are found by counting, so a busy machine need not pass for one.
  timeoutMS: 15_000,
}

/** Stryker's settings for one part of the source. `tests` should be quick, since each mutant runs those that reach it. */
export const mutating = (part, { files, tests }) => ({
  mutate: files,
  testFiles: tests,
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts', related: false },
  coverageAnalysis: 'perTest',
  concurrency: 1,
  // A mutant in a constant costs a reload of every test.
  ignoreStatic: true,
  disableTypeChecks: false,
  timeoutMS: 2000,
  incremental: true,
  incrementalFile: `out/mutation/${part}.json`,
  tempDirName: `out/mutation/${part}-sandbox`,
  cleanTempDir: 'always',
  ignorePatterns: ['/out', '/dist', '/docs', '/renderer', '/test/e2e'],
  reporters: ['clear-text', 'progress-append-only', 'html'],
  clearTextReporter: { reportTests: false, logTests: false, allowColor: false },
  htmlReporter: { fileName: `out/mutation/${part}.html` },
  thresholds: { high: 95, low: 90, break: 90 },
})
