import { readFileSync } from 'node:fs'
import { readDrill } from '@main/drills/drill-file'
import { InputError } from '@shared/input/errors'
import { textFile } from '../../support/files'

/** The manual's example, so that it is known to work. */
export const SAMPLE = /```yaml\n(.*?)```/s.exec(readFileSync('docs/drills.md', 'utf8'))?.[1] ?? ''

export function readText(text: string, seed = 1) {
  const noFile = (name: string) => {
    throw new InputError(`no ${name}`)
  }
  return readDrill(textFile('own.yaml', text), noFile, seed)
}

export const asContent = (name: string, text: string) => ({
  name,
  base64: Buffer.from(text).toString('base64'),
})
