import { mutating, warm } from './common.js'

export default {
  ...mutating('uploads', {
    files: [
      'main/ground/tables/{ownership,upload,upload-run,tidy-up,lapses}.ts',
      'main/ground/tables/load/*.ts',
    ],
    tests: ['test/mutation/uploads.suite.ts'],
  }),
  ...warm,
}
