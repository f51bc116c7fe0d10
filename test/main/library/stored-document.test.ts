import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { StoredDocument } from '@main/library/stored-document'
import { scratchFolder } from '../../support/files'

const FORMAT = { fileName: 'list.json', version: 2, schema: z.array(z.string()), initial: [] }

describe('a stored document', () => {
  it('comes back as it was saved', () => {
    const folder = join(scratchFolder(), 'new')
    new StoredDocument(folder, FORMAT).save(['one'])
    expect(new StoredDocument(folder, FORMAT).content).toEqual(['one'])
  })

  it.each([
    ['{"version":3,"content":[]}', 'a newer Boresight'],
    ['{"version":2,"content":[1]}', 'is damaged'],
    ['{"vers', 'is damaged'],
  ])('does not save over %s', (text, cause) => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'list.json'), text)
    expect(() => new StoredDocument(folder, FORMAT).save(['one'])).toThrow(cause)
    expect(readFileSync(join(folder, 'list.json'), 'utf8')).toBe(text)
  })

  it('keeps its content, and leaves no draft, when a save fails', () => {
    const folder = scratchFolder()
    const document = new StoredDocument(folder, FORMAT)
    mkdirSync(join(folder, 'list.json'))
    expect(() => document.save(['one'])).toThrow('could not be saved')
    expect([document.content, readdirSync(folder)]).toEqual([[], ['.lock', 'list.json']])
  })
})
