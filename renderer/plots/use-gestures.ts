/** The pointer and the keyboard on a stack of plots: they move its cursor and its window. */
import { computed, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { PlotSpan } from '@shared/api/methods/plots'
import { clamp } from '@shared/physics/angles'
import { delayAtS, type Frame } from './frame'
import { usePinnedCursor } from './pinned-cursor'
import { useTimeBase } from './time-base'
import { between, pan, zoom, type TimeWindow } from './time-window'

/** A press that moves less than this is a click. */
const DRAG_PX = 4
/** One notch of a wheel is about 100, and zooms by a fifth. */
const WHEEL_ZOOM = 0.002
/** The wheel within this share of the live edge zooms without leaving it. */
const LIVE_EDGE = 0.9

export interface Gestures {
  cursorS: ComputedRef<number | null>
  /** Set by a click or a key. It stays on its moment while the plots scroll. */
  pinnedS: Ref<number | null>
  /** Shares of the width, while a stretch is being chosen to zoom to. */
  selection: Ref<[number, number] | null>
  listeners: Record<string, (event: never) => void>
}

/** A time of the other base, in this one. */
const inBase = (frame: Frame, base: Frame['base'], timeS: number): number =>
  timeS + (base === 'earth' ? 1 : -1) * delayAtS(frame, timeS)

export function useGestures(
  window: Ref<TimeWindow>,
  frame: Readonly<Ref<Frame | null>>,
  area: Readonly<Ref<HTMLElement | null>>,
): Gestures {
  const timeBase = useTimeBase()
  const edgeS = (): number => timeBase.edgeS(window.value)
  const hover = ref<number | null>(null)
  const cursor = usePinnedCursor()
  const pinnedS = computed({
    get() {
      const { pin } = cursor
      if (!pin || !frame.value) return null
      return pin.base === frame.value.base ? pin.timeS : inBase(frame.value, frame.value.base, pin.timeS)
    },
    set: (timeS) =>
      (cursor.pin = timeS === null ? null : { timeS, base: frame.value?.base ?? timeBase.base }),
  })
  const selection = ref<[number, number] | null>(null)
  let press: { x: number; share: number; held: TimeWindow; selects: boolean; moved: boolean } | null = null

  const shown = (): PlotSpan => frame.value ?? timeBase.spanOf(window.value)
  const timeAt = (share: number, { fromS, toS } = shown()): number =>
    Math.round(fromS + share * (toS - fromS))
  const isShown = (timeS: number | null): timeS is number =>
    timeS !== null && timeS >= shown().fromS && timeS <= shown().toS
  const cursorS = computed(() => {
    if (isShown(pinnedS.value)) return pinnedS.value
    return hover.value === null ? null : timeAt(hover.value)
  })

  // The same samples stay on view in the other base.
  watch(
    () => timeBase.base,
    (base) => {
      const [seen, { endS }] = [frame.value, window.value]
      if (seen && endS !== null) window.value = { ...window.value, endS: inBase(seen, base, endS) }
    },
    { flush: 'sync' },
  )

  function shareAt({ clientX }: MouseEvent): number {
    const { left = 0, width = 1 } = area.value?.getBoundingClientRect() ?? {}
    return (clientX - left) / width
  }
  const isOnPlot = (event: MouseEvent): boolean =>
    !(event.target as Element).closest('li, button, [aria-label=Cursor]') &&
    shareAt(event) >= 0 &&
    shareAt(event) <= 1

  function pointerdown(event: PointerEvent): void {
    if (event.button !== 0 || !isOnPlot(event)) return
    const held = { ...window.value, endS: shown().toS }
    press = { x: event.clientX, share: shareAt(event), held, selects: event.shiftKey, moved: false }
    ;(event.target as Element).setPointerCapture(event.pointerId)
  }

  function pointermove(event: PointerEvent): void {
    const share = shareAt(event)
    hover.value = !press && isOnPlot(event) ? share : null
    if (!press || !(press.moved ||= Math.abs(event.clientX - press.x) >= DRAG_PX)) return
    if (press.selects) selection.value = [press.share, clamp(share, 0, 1)]
    else window.value = pan(press.held, edgeS(), (press.share - share) * press.held.spanS)
  }

  function pointerup(): void {
    if (selection.value) window.value = between(timeAt(selection.value[0]), timeAt(selection.value[1]))
    else if (press && !press.moved) pinnedS.value = isShown(pinnedS.value) ? null : timeAt(press.share)
    pointercancel()
  }

  function pointercancel(): void {
    press = selection.value = null
  }

  function wheel(event: WheelEvent): void {
    if (!isOnPlot(event)) return
    event.preventDefault()
    const share = shareAt(event)
    const staysLive = window.value.endS === null && share > LIVE_EDGE
    const anchorS = staysLive ? undefined : timeAt(share, timeBase.spanOf(window.value))
    window.value =
      Math.abs(event.deltaX) > Math.abs(event.deltaY)
        ? pan(window.value, edgeS(), (event.deltaX * window.value.spanS) / 1000)
        : zoom(window.value, edgeS(), Math.exp(WHEEL_ZOOM * event.deltaY), anchorS)
  }

  function moveCursor(direction: number, share: number): void {
    const { fromS, toS } = shown()
    const stepS = Math.max(frame.value?.stepS ?? 1, Math.round(share * (toS - fromS)))
    pinnedS.value = cursorS.value === null ? toS : clamp(cursorS.value + direction * stepS, fromS, toS)
  }

  function jumpToMark(direction: number): void {
    const fromS = cursorS.value ?? -direction * Infinity
    const ahead = (frame.value?.marks ?? [])
      .map(({ timeS }) => timeS)
      .filter((timeS) => direction * (timeS - fromS) > 0)
    if (ahead.length > 0) pinnedS.value = direction > 0 ? Math.min(...ahead) : Math.max(...ahead)
  }

  function keydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.altKey || event.ctrlKey || event.metaKey) return
    const zoomBy = (factor: number) => () =>
      (window.value = zoom(window.value, edgeS(), factor, cursorS.value ?? undefined))
    const panBy = (share: number) => () =>
      (window.value = pan(window.value, edgeS(), share * window.value.spanS))
    const actions: Record<string, () => unknown> = {
      ArrowLeft: () => moveCursor(-1, event.shiftKey ? 0.05 : 0),
      ArrowRight: () => moveCursor(1, event.shiftKey ? 0.05 : 0),
      '[': () => jumpToMark(-1),
      ']': () => jumpToMark(1),
      PageUp: panBy(-0.5),
      PageDown: panBy(0.5),
      '+': zoomBy(0.5),
      '=': zoomBy(0.5),
      '-': zoomBy(2),
      End: () => (window.value = { ...window.value, endS: null }),
      Escape: () => (pinnedS.value = null),
    }
    if (!Object.hasOwn(actions, event.key)) return
    event.preventDefault()
    actions[event.key]?.()
  }

  const pointerleave = (): void => void (hover.value = null)
  const listeners = { pointerdown, pointermove, pointerup, pointercancel, pointerleave, wheel, keydown }
  return { cursorS, pinnedS, selection, listeners }
}
