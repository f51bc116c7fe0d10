/** Stands in for Vitest in a suite that `warm-runner.js` runs. */
const { expect, tests } = globalThis.warmTests

const test = (name, body) => tests.push({ id: String(tests.length), name, body })

test.each = (rows) => (name, body) =>
  rows.forEach((row, at) =>
    test(`${name} (${at + 1})`, () => (Array.isArray(row) ? body(...row) : body(row))),
  )

const describe = (_, body) => body()

export { describe, expect, test }
