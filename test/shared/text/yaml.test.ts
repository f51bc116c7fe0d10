import { expect, test } from 'vitest'
import { z } from 'zod'
import { nameFrom, readYaml } from '@shared/text/yaml'

const schema = z.strictObject({ link: nameFrom(['instant', 'real']) })

test.each([
  ['```yaml\nlink: real\n```\n', 'line 1: ``` is not YAML'],
  ['# none\nlink:\n', 'line 2: link: is empty'],
  ['link: [real]\n', 'line 1: link: must be one value'],
])('%j is refused with its line and cause', (text, message) => {
  expect(() => readYaml(text, schema)).toThrow(message)
})
