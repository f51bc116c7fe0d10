import { useEventListener } from '@vueuse/core'

let isRepeated = false

/** Whether the operator's last press was the second of a double click, or a key that is held down. */
export const isRepeatedPress = (): boolean => isRepeated

export function followPresses(): void {
  useEventListener('keydown', ({ repeat }) => (isRepeated = repeat), { capture: true })
  // A click that a key stands for has no count.
  useEventListener('click', ({ detail }) => detail > 0 && (isRepeated = detail > 1), { capture: true })
  for (const name of ['keyup', 'pointerdown'] as const)
    useEventListener(name, () => (isRepeated = false), { capture: true })
}
