import { mutating } from './common.js'

export default mutating('procedures', {
  files: ['main/ground/procedures/{course,follow-ups,observer,reading-steps}.ts'],
  tests: [
    'test/main/ground/procedures/{evidence,language,troubles}.test.ts',
    'test/main/api/procedures.test.ts',
  ],
})
