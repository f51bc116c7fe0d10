import type { Findable } from './search'

/** These only show something. Any other button is given the focus, since it may command. */
const SHOWS = '[role=tab], nav button'

/** The buttons and tabs that are in sight, by their words. */
export function controlsOnScreen(): Findable[] {
  const controls = document.querySelectorAll<HTMLElement>(
    'button:enabled:not(.panel-menu, [aria-current], li *, tr *)',
  )
  return [...controls].flatMap((control): Findable[] => {
    const title = (control.ariaLabel ?? control.innerText).trim().replace(/\s+/g, ' ')
    if (!control.checkVisibility() || !/\p{L}/u.test(title)) return []
    const place = control.closest('section[aria-label], [role=region]')?.ariaLabel
    const opens = control.matches(SHOWS) || title.endsWith('…')
    function run(): void {
      control.focus()
      if (opens) control.click()
    }
    const detail = opens ? place && `In ${place}` : `Go to this button${place ? ` in ${place}` : ''}`
    return [{ kind: 'On screen', title, detail: detail ?? undefined, run }]
  })
}
