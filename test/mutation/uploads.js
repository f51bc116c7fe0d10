import { mutating } from './common.js'

export default {
  ...mutating('uploads', {
    files: [
      'main/ground/tables/{ownership,upload,upload-run,tidy-up,lapses}.ts',
      'main/ground/tables/load/*.ts',
    ],
    tests: ['test/mutation/uploads.suite.ts'],
  }),
  plugins: ['./test/mutation/warm-runner.js'],
  testRunner: 'warm',
  // The runner cannot tell Stryker which tests have changed.
  incremental: false,
  // Endless loops are found by counting, so a busy machine need not pass for one.
  timeoutMS: 15_000,
}
