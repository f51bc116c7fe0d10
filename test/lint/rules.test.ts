import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { ESLint } from 'eslint'
import { afterEach, beforeAll, expect, test } from 'vitest'

const CONFIG = resolve('eslint.config.js')
const roots: string[] = []
afterEach(() => roots.splice(0).forEach((root) => rmSync(root, { recursive: true })))

/** What the project's configuration says of the first of these files. */
async function lint(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'boresight-lint-'))
  roots.push(root)
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const eslint = new ESLint({ cwd: root, overrideConfigFile: CONFIG, overrideConfig: { settings: { root } } })
  const [{ messages }] = await eslint.lintFiles(Object.keys(files)[0])
  return messages
}

const rulesOf = async (files) => (await lint(files)).map(({ ruleId }) => ruleId)
const typeFrom = (path) => `import type { A } from '${path}'\nexport type B = A\n`

// Loading the plugins takes seconds on a busy computer.
beforeAll(() => lint({ 'shared/a.ts': '' }), 60_000)

test.each([
  ['ground', 'archive', 'is above'],
  ['ground', 'library', 'is above'],
  ['console', 'api', 'is above'],
  ['exchange', 'navigation', 'is above'],
  ['ground', 'spacecraft', 'never import each other'],
  ['spacecraft', 'ground', 'never import each other'],
  ['world', 'ground', 'never import each other'],
  ['simulation', 'ground', 'never import each other'],
  ['simulation', 'archive', 'never import each other'],
  ['attic', 'ground', 'not among the floors'],
  ['archive', 'ground', null],
  ['ground', 'navigation', null],
  ['world', 'spacecraft', null],
])('an import from %s of %s: %s', async (from, to, refusal) => {
  for (const path of [`../../${to}/b`, `@main/${to}`]) {
    const files = {
      [`main/${from}/x/a.ts`]: typeFrom(path),
      [`main/${to}/b.ts`]: '',
      [`main/${to}/index.ts`]: '',
    }
    expect(await lint(files)).toMatchObject(refusal ? [{ message: expect.stringContaining(refusal) }] : [])
  }
})

test('a circle is named in full, through types, exports, components and late imports', async () => {
  const files = {
    'renderer/a/OneView.vue': `<template><p>It's here</p></template>\n<script lang="ts">\n${typeFrom('./b')}</script>`,
    'renderer/a/b.ts': `export * from '@renderer/c'`,
    'renderer/c/index.ts': `void import('./TwoView.vue')`,
    'renderer/c/TwoView.vue': `<script setup lang="ts" generic="T extends Set<string>">import One from '../a/OneView.vue'</script>`,
  }
  const circle = [...Object.keys(files), 'renderer/a/OneView.vue'].join(' → ')
  expect(await lint(files)).toMatchObject([{ line: 3, message: expect.stringContaining(circle) }])
})

test('two ways to one file are no circle, and a circle is charged only to its members', async () => {
  const files = {
    'shared/a.ts': `export * from './b'\nexport * from './c'\nimport '../package.json'`,
    'package.json': '{}',
    'shared/b.ts': typeFrom('./c'),
    'shared/c.ts': `// import './a'\n${typeFrom('./b')}`,
  }
  expect(await lint(files)).toEqual([])
})

test.each(['main/navigation', 'main/spacecraft', 'main/world', 'main/simulation', 'shared'])(
  '%s has no wall clock, chance or Node',
  async (folder) => {
    const text = `import 'node:fs'\nexport const a = [Date.now(), Math.random(), performance.now()]`
    expect(await rulesOf({ [`${folder}/a.ts`]: text })).toEqual(
      ['imports', 'properties', 'properties', 'globals'].map((kind) => `no-restricted-${kind}`),
    )
  },
)

test.each([
  ['renderer/a.ts', `export { z } from 'zod'`, ['no-restricted-imports']],
  ['renderer/a.ts', `export { busApi } from '@shared/api/methods/bus'`, ['no-restricted-imports']],
  ['shared/api/bus.ts', `export { takes } from './declare'`, ['no-restricted-imports']],
  [
    'renderer/a.ts',
    `import { type A } from '@shared/api/methods/bus'\nexport type B = A`,
    ['@typescript-eslint/no-import-type-side-effects'],
  ],
  ['renderer/a.ts', typeFrom('@shared/api/methods/bus'), []],
  ['renderer/a.ts', typeFrom('@main/api'), ['no-restricted-imports']],
  ['main/console/a.ts', `import 'electron'`, ['no-restricted-imports']],
])('%s with %j', async (name, text, rules) => {
  expect(await rulesOf({ [name]: text })).toEqual(rules)
})
