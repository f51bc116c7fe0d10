import { expect, test } from 'vitest'
import { nameFrom, readYaml, settingsOf, wholeNumber } from '@main/exchange/yaml'

const schema = settingsOf({ link: nameFrom(['instant', 'real']), seed: wholeNumber(0, 9).optional() })

test.each([
  ['```yaml\nlink: real\n```\n', 'line 1: ``` is not YAML'],
  ['# none\nlink:\n', 'line 2: link: is empty'],
  ['link: [real]\n', 'line 1: link: must be one value'],
  ['link: real\nSeed: 1\n', 'line 2: unknown setting "Seed"; use link or seed'],
])('%j is refused with its line and cause', (text, message) => {
  expect(() => readYaml(text, schema)).toThrow(message)
})
