import { mutating, warm } from './common.js'

export default {
  ...mutating('evidence', {
    files: [
      'main/ground/evidence/*.ts',
      'main/ground/commanding/{effect-checks,effects,ledger,runs,stored-fates}.ts',
    ],
    tests: ['test/mutation/evidence.suite.ts'],
  }),
  ...warm,
}
