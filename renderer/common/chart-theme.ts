/** The theme's colours, for a canvas, which cannot read CSS variables by itself. */
import { computed, type ComputedRef } from 'vue'
import { useShell } from '../shell/store'

const TRACE_COLOURS = 6

export interface ChartTheme {
  /** By the variable's name in theme.css, as in `muted` or `trace-2`. */
  colour(name: string): string
  trace(position: number): string
  font: { family: string; size: number }
}

export function useChartTheme(): ComputedRef<ChartTheme> {
  const shell = useShell()
  return computed(() => {
    const style = getComputedStyle(document.documentElement)
    const colours = new Map<string, string>([['theme', shell.theme]])
    const colour = (name: string): string => {
      if (!colours.has(name)) colours.set(name, style.getPropertyValue(`--${name}`).trim())
      return colours.get(name) ?? ''
    }
    return {
      colour,
      trace: (position) => colour(`trace-${(position % TRACE_COLOURS) + 1}`),
      font: { family: style.getPropertyValue('--sans'), size: Math.round(parseFloat(style.fontSize) * 0.85) },
    }
  })
}
