import type { Plugin } from 'vite'

const SOURCE = /\/(?:main|shared|test\/audit)\/.*\.ts$/
const NAMED_IMPORT = /^import \{([^}]*)\} from (["'](?:\.|@shared\/|@main\/)[^"'?]+["'])/gm

/**
 * Vitest reads an imported name through a getter at every use, which makes the simulator several times slower than
 * when built. The source has no import circles and no export that changes, so each name can be read once.
 */
export const bindImports = (): Plugin => ({
  name: 'bind-imports',
  enforce: 'post',
  transform(code, path) {
    if (!SOURCE.test(path) || path.includes('/node_modules/') || path.endsWith('.test.ts')) return null
    const bound = code.replace(
      NAMED_IMPORT,
      (_, names, from, at) =>
        `import * as __at${at} from ${from}; const {${names.replaceAll(' as ', ': ')}} = __at${at}`,
    )
    // Lines stay where they were.
    return { code: bound, map: null }
  },
})
