import { mutating } from './common.js'

export default mutating('alarms', {
  files: ['main/ground/alarms/*.ts'],
  tests: ['test/main/ground/alarms/{alarms,sound-ram}.test.ts'],
})
