import type { Page } from 'playwright-core'
import { watchForErrors } from './hosts'

/** What an operator does to panels, by keyboard. */
export function arranger(page: Page) {
  const tab = (name: string) => page.getByRole('tab', { name, exact: true })
  async function choose(...path: string[]) {
    for (const name of path) await page.getByRole('menuitem', { name, exact: true }).press('Enter')
  }
  return {
    tab,
    choose,
    async menu(panel: string, ...path: string[]) {
      await tab(panel).first().press('Enter')
      await page.keyboard.press('Alt+W')
      await choose(...path)
    },
    async find(words: string) {
      await page.keyboard.press('Control+k')
      const dialog = page.getByRole('dialog', { name: 'Find anything' })
      await dialog.getByRole('combobox').fill(words)
      await dialog.getByRole('option', { selected: true }).waitFor()
      await page.keyboard.press('Enter')
    },
    /** The panels that are mounted. */
    drawn: () => page.locator('[data-panel]').evaluateAll((all) => all.map(({ dataset }) => dataset.panel)),
  }
}

/** Gives the window that the panel is then in. */
export async function moveOut(page: Page, panel: string) {
  const opened = page.context().waitForEvent('page')
  await arranger(page).menu(panel, 'Move to a new window')
  const window = await opened
  watchForErrors(window)
  await window.getByRole('region', { name: panel, exact: true }).waitFor()
  return window
}

/** The size of the page, once its garbage is collected. */
export async function footprint(page: Page) {
  const session = await page.context().newCDPSession(page)
  await session.send('HeapProfiler.collectGarbage')
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters')
  const { usedSize } = await session.send('Runtime.getHeapUsage')
  // Counted, since the heap's size also grows with the code that V8 compiles as it warms up.
  const { result: root } = await session.send('Runtime.evaluate', { expression: 'Object.prototype' })
  const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId: root.objectId })
  await session.detach()
  return {
    nodes,
    listeners: jsEventListeners,
    heapBytes: usedSize,
    objects: Number(/\d+/.exec(objects.description)[0]),
  }
}
