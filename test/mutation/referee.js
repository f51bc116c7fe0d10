import { mutating } from './common.js'

export default mutating('referee', {
  files: ['main/drills/{referee,judging,sound-tables}.ts'],
  tests: ['test/main/drills/referee.test.ts'],
})
