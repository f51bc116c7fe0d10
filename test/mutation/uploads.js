import { mutating } from './common.js'

export default mutating('uploads', {
  files: ['main/ground/tables/{load,problems,upload,upload-run}.ts'],
  tests: ['test/main/ground/tables/upload.test.ts'],
})
