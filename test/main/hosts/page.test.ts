import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { builtPage } from '@main/hosts/page'
import { scratchFolder } from '../../support/files'

test('a running console keeps its own page when a build replaces the files', () => {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'assets'))
  writeFileSync(join(folder, 'index.html'), 'old page')
  writeFileSync(join(folder, 'assets/panel.js'), 'old panel')
  const page = builtPage(folder)
  rmSync(join(folder, 'assets'), { recursive: true })
  writeFileSync(join(folder, 'index.html'), 'new page')
  expect(['/', '/assets/panel.js'].map((path) => String(page(path)?.body))).toEqual(['old page', 'old panel'])
})
