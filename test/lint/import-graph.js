/** Which of the project's files each one imports, for its types or its values alike. */
import { readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'

const ALIAS = /^@(?=(main|renderer|shared)(\/|$))/
const OUTSIDE_SCRIPTS = /(^|<\/script>)[^]*?(<script(\s("[^"]*"|[^>"])*)?>|$)/g

const statOf = (path) => statSync(path, { throwIfNoEntry: false })

function resolved(root, importer, specifier) {
  let base
  if (specifier.startsWith('.')) base = join(dirname(importer), specifier)
  else if (ALIAS.test(specifier)) base = join(root, specifier.slice(1))
  else return undefined
  const whole = statOf(base)?.isDirectory() ? join(base, 'index.ts') : base
  return [`${base.replace(/\.js$/, '')}.ts`, whole].find((path) => /\.(ts|vue)$/.test(path) && statOf(path))
}

/** Each with its offset in the text. */
export function importsIn(root, path, text) {
  const code = path.endsWith('.vue') ? text.replace(OUTSIDE_SCRIPTS, (part) => ' '.repeat(part.length)) : text
  return ts.preProcessFile(code).importedFiles.flatMap(({ fileName, pos }) => {
    const target = resolved(root, path, fileName)
    return target ? [{ target, offset: pos }] : []
  })
}

/** An editor's linter lives on while files change, so each entry has its file's time. */
const known = new Map()

function targetsOf(root, path) {
  const changedMs = statOf(path)?.mtimeMs
  if (changedMs === undefined) return []
  if (known.get(path)?.changedMs !== changedMs) {
    const targets = importsIn(root, path, readFileSync(path, 'utf8')).map(({ target }) => target)
    known.set(path, { changedMs, targets })
  }
  return known.get(path).targets
}

/** The shortest chain of imports from any of `starts` to `goal`, with both ends, or null. */
export function shortestChain(root, starts, goal) {
  const chains = new Map(starts.map((start) => [start, [start]]))
  for (const [path, chain] of chains) {
    if (path === goal) return chain
    for (const target of targetsOf(root, path))
      if (!chains.has(target)) chains.set(target, [...chain, target])
  }
  return null
}
