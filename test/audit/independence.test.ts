import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

/** The simulator, the physics, and the layouts of the packets that both ends must agree on. */
const ALLOWED =
  /^(\.\/|\.\.\/(truth|judges)\/|@main\/(simulation|spacecraft|world|navigation)\/|@shared\/(physics|packets)\/|@shared\/dictionary\/(telemetry|outcomes)$|@shared\/tables\/launch$)/

const files = ['truth', 'judges'].flatMap((folder) =>
  readdirSync(`test/audit/${folder}`).map((name) => `test/audit/${folder}/${name}`),
)

test("the truth and the judges run none of the ground's code", () => {
  const imports = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^import (?!type )[^']*'([^']+)'/gm)].map(([, from]) => ({
      file,
      from,
    })),
  )
  expect(imports.length).toBeGreaterThan(files.length)
  expect(imports.filter(({ from = '' }) => !ALLOWED.test(from))).toEqual([])
})
