import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { referencePage } from './reference'

const pages = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)

test('the reference page is what the dictionary gives', async () => {
  await expect(referencePage()).toMatchFileSnapshot(resolve('docs/reference.md'))
})

test('the README lists every page', () => {
  const readme = readFileSync('README.md', 'utf8')
  expect(pages.filter((page) => !readme.includes(`(${page})`))).toEqual([])
})

test.each(['README.md', 'CONTRIBUTING.md', ...pages])(
  'every link and source path in %s leads somewhere',
  (page) => {
    const text = readFileSync(page, 'utf8')
    const links = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    )
    const paths = [...text.matchAll(/`((?:main|shared|renderer|resources|test)\/[\w./-]+)`/g)].map(
      ([, path]) => path,
    )
    expect([...links, ...paths].filter((path) => !existsSync(path))).toEqual([])
  },
)
