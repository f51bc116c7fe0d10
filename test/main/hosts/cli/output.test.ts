import {
  chmodSync,
  copyFileSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { requireWritable, writeOutput } from '@main/hosts/cli/output'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'

test.each([
  ['table build IN --array back -o OUT', 'resources/calibration.csv'],
  ['run IN --junit OUT', 'resources/procedures/ram-check.proc'],
  ['run ram-check --scenario IN --html OUT', 'resources/scenarios/handover.yaml'],
  ['drill IN --html OUT', 'resources/drills/4-upset.yaml'],
])('%s never writes over its input, under its own name or another', async (call, original) => {
  const folder = scratchFolder()
  const [input, link] = [join(folder, basename(original)), join(folder, 'link.csv')]
  copyFileSync(original, input)
  copyFileSync('resources/drills/4-upset.proc', join(folder, '4-upset.proc'))
  linkSync(input, link)
  for (const output of [input, link]) {
    const args = call.split(' ').map((word) => ({ IN: input, OUT: output })[word] ?? word)
    expect(await boresight(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('already uses'),
    })
    expect(readFileSync(input)).toEqual(readFileSync(original))
  }
})

test("a drill's report never replaces the solution that the drill names", async () => {
  const folder = scratchFolder()
  const [drill, solution] = [join(folder, 'd.yaml'), join(folder, 's.proc')]
  const original = readFileSync('resources/drills/4-upset.yaml', 'utf8')
  writeFileSync(drill, original.replace(/^solution:.*\n(?: .*\n|\n)*/m, 'solution: s.proc\n'))
  writeFileSync(solution, 'WAIT 1')
  expect((await boresight('drill', drill, '--html', solution)).stderr).toContain('already uses')
  expect(readFileSync(solution, 'utf8')).toBe('WAIT 1')
})

test('no call writes over an archive, or takes the name of its log', async () => {
  const folder = scratchFolder()
  const [source, archive] = [join(folder, 'source'), join(folder, 'pass.csv')]
  writeFileSync(join(folder, 'p.proc'), 'WAIT 1')
  await boresight('run', join(folder, 'p.proc'), '--archive', source)
  copyFileSync(source, archive)
  for (const call of [
    ['export', source, '--packets'],
    ['run', 'ram-check', '--html'],
    ['run', 'ram-check', '--junit'],
    ['drill', '1', '--html'],
    ['table', 'build', 'resources/calibration.csv', '--array', 'back', '-o'],
    ['xtce', '-o'],
  ]) {
    expect(await boresight(...call, archive)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('this is an archive'),
    })
  }
  expect((await boresight('xtce', '-o', `${archive}-wal`)).stderr).toContain('belongs to the archive')
  expect(readFileSync(archive).equals(readFileSync(source))).toBe(true)
  expect(readdirSync(folder).sort()).toEqual(['p.proc', 'pass.csv', 'source'])
})

test('a write that fails part of the way leaves the old file whole, and no other', () => {
  const path = join(scratchFolder(), 'out')
  writeFileSync(path, 'old')
  function* pieces() {
    yield Buffer.from('new')
    throw Object.assign(new Error(), { code: 'ENOSPC' })
  }
  expect(() => writeOutput(path, pieces())).toThrow(`${path}: the disk is full`)
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', ['out']])
})

test('it writes through a link, and keeps the permissions of the file that it replaces', () => {
  const folder = scratchFolder()
  const [file, link] = [join(folder, 'file'), join(folder, 'link')]
  symlinkSync('file', link)
  expect(() => requireWritable(file, link)).toThrow('already uses')
  writeOutput(link, 'first')
  chmodSync(file, 0o600)
  writeOutput(link, 'second')
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['second', 0o600])
  expect(lstatSync(link).isSymbolicLink()).toBe(true)
})

test('a run that cannot begin leaves no earlier pass in its reports', async () => {
  const folder = scratchFolder()
  const [procedure, junit, html] = ['p.proc', 'r.xml', 'r.html'].map((name) => join(folder, name))
  const run = (...flags: string[]) => boresight('run', procedure, '--junit', junit, '--html', html, ...flags)
  for (const [text, flags, cause] of [
    ['WAIT soon', [], 'is not a duration'],
    ['WAIT 1', ['--archive', join(folder, 'absent/a')], 'no such file or folder'],
  ]) {
    writeFileSync(procedure, 'WAIT 1')
    expect((await run()).status).toBe(0)
    writeFileSync(procedure, text)
    expect(await run(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
    expect(readFileSync(junit, 'utf8')).toMatch(new RegExp(`errors="1"[^]*${cause}`))
    expect(readFileSync(html, 'utf8')).toMatch(new RegExp(`Not run.*${cause}`))
  }
  // Its inputs were not all reached, and this might be one.
  writeFileSync(junit, 'start: 2005-01-01')
  writeFileSync(procedure, 'WAIT soon')
  await run('--scenario', junit)
  expect(readFileSync(junit, 'utf8')).toBe('start: 2005-01-01')
})
