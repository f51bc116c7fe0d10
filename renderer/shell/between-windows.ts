/** Each window is a page of its own, on the one core. What they share beyond the core's topics passes here. */
import { useEventListener } from '@vueuse/core'
import { customRef, onScopeDispose, type Ref } from 'vue'
import { WINDOW_PARAMETER } from '@shared/workspaces/desk'

/** The area that this window shows. Null in the main window. */
export const OWN_WINDOW = new URLSearchParams(globalThis.location?.search).get(WINDOW_PARAMETER)

/** Hears the other windows for as long as the calling store lives, and gives the way to tell them. */
export function useChannel<Message>(
  name: string,
  heard: (message: Message) => void,
): (told: Message) => void {
  const channel = new BroadcastChannel(name)
  channel.onmessage = ({ data }: MessageEvent<Message>) => heard(data)
  onScopeDispose(() => channel.close())
  return (message) => channel.postMessage(message)
}

/** Plain data that is the same in every window, a new one included. It ends with the window that set it. */
export function useSharedRef<Value>(name: string): Ref<Value | null> {
  let value: Value | null = null
  let isOwn = false
  return customRef((track, trigger) => {
    const tell = useChannel<{ value: Value | null } | 'ask'>(name, (message) => {
      if (message === 'ask') return isOwn && tell({ value })
      ;[value, isOwn] = [message.value, false]
      trigger()
    })
    tell('ask')
    useEventListener('pagehide', () => isOwn && tell({ value: null }))
    return {
      get() {
        track()
        return value
      },
      set(next) {
        if (next === value) return
        ;[value, isOwn] = [next, true]
        tell({ value })
        trigger()
      },
    }
  })
}
