/** The project's own lint rules. The import plugins' circle rules pass over imports of types. */
import { relative, sep } from 'node:path'
import { importsIn, shortestChain } from './import-graph.js'

function importRule(schema, check) {
  return {
    meta: { type: 'problem', schema },
    create: ({ filename, sourceCode, options, settings: { root }, report }) => ({
      Program() {
        const imports = importsIn(root, filename, sourceCode.text)
        const nameOf = (path) => relative(root, path).replaceAll(sep, '/')
        const refuse = (offset, message) => report({ loc: sourceCode.getLocFromIndex(offset), message })
        check({ root, filename, imports, nameOf, refuse }, ...options)
      },
    }),
  }
}

const noCircle = importRule([], ({ root, filename, imports, nameOf, refuse }) => {
  const targets = imports.map(({ target }) => target)
  const chain = shortestChain(root, targets, filename)
  if (!chain) return
  const { offset } = imports[targets.indexOf(chain[0])]
  refuse(
    offset,
    `Import circle: ${[filename, ...chain].map(nameOf).join(' → ')}. Hand the part what it reads.`,
  )
})

/** `floors` are main's folders from the top down. `apart` holds pairs of groups that never import each other. */
const downward = importRule(
  [{ type: 'object' }],
  ({ filename, imports, nameOf, refuse }, { floors, apart }) => {
    const floorOf = (path) => /^main\/([^/]+)/.exec(nameOf(path))?.[1]
    const from = floorOf(filename)
    if (!floors.includes(from)) return refuse(0, `main/${from} is not among the floors in eslint.config.js.`)
    for (const { target, offset } of imports) {
      const to = floorOf(target)
      if (!floors.includes(to)) continue
      const parts = (one, other) => one.includes(from) && other.includes(to)
      if (apart.some(([one, other]) => parts(one, other) || parts(other, one)))
        refuse(offset, `main/${from} and main/${to} never import each other. See docs/architecture.md.`)
      else if (floors.indexOf(to) < floors.indexOf(from))
        refuse(offset, `main/${to} is above main/${from}, and imports run only downward.`)
    }
  },
)

export default { rules: { 'no-circle': noCircle, downward } }
