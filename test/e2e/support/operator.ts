import type { Page } from 'playwright-core'

/** What an operator does on any screen. */
export function operator(page: Page) {
  const value = (name: string) => page.locator(`[data-parameter=${name}]`).first().innerText()
  return {
    /** A parameter's text, from the first widget that shows it. */
    value,
    number: async (name: string) => parseFloat((await value(name)).replace('−', '-')),
    show: (screen: string) => page.getByRole('navigation').getByRole('button', { name: screen }).click(),
    setSpeed: (speed: number) => page.getByLabel('Speed', { exact: true }).selectOption(String(speed)),
    pause: () => page.getByRole('group', { name: 'Clock' }).getByRole('button', { name: 'Pause' }).click(),
    async type(step: string) {
      const line = page.getByLabel('Command line', { exact: true })
      await line.fill(step)
      await line.press('Enter')
    },
  }
}
