import { mutating } from './common.js'

export default mutating('evidence', {
  files: [
    'main/ground/evidence/*.ts',
    'main/ground/commanding/{effect-checks,effects,ledger,runs,stored-fates}.ts',
  ],
  tests: [
    'test/main/ground/evidence/evidence.test.ts',
    'test/main/ground/commanding/{answers,effects,runs,stored-fates}.test.ts',
  ],
})
