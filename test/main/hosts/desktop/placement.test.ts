import { expect, test } from 'vitest'
import { fittedTo } from '@main/hosts/desktop/placement'

const place = (x: number, y: number, width: number, height: number) => ({ x, y, width, height })
const SCREEN = place(0, 25, 1920, 1055)

test.each([
  ['on the screen', place(100, 100, 800, 600), place(100, 100, 800, 600)],
  ['across two screens', place(1500, 100, 800, 600), place(1500, 100, 800, 600)],
  ['on an unplugged screen to the right', place(2500, 100, 800, 600), place(1120, 100, 800, 600)],
  ['on a larger one to the left', place(-3840, 0, 3840, 2160), SCREEN],
  ['with its title bar above the top', place(100, -300, 800, 600), place(100, 25, 800, 600)],
  ['with a sliver showing', place(1910, 1070, 800, 600), place(1120, 480, 800, 600)],
])('a window that was %s can be reached', (_, was, now) => expect(fittedTo(SCREEN, was)).toEqual(now))
