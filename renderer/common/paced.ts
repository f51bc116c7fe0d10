import { onScopeDispose } from 'vue'

const REST_PER_WORK = 5

/** Runs costly work when asked, one turn at a time, with a rest that grows with the last turn's cost. */
export function usePaced(work: () => Promise<void>, leastRestMs = 250): () => void {
  let state: 'idle' | 'busy' | 'due' | 'stopped' = 'idle'

  function ask(): void {
    if (state === 'busy') state = 'due'
    if (state !== 'idle') return
    state = 'busy'
    const startMs = performance.now()
    const rest = (): number => Math.max(leastRestMs, REST_PER_WORK * (performance.now() - startMs))
    void work().finally(() => setTimeout(wake, rest()))
  }

  function wake(): void {
    const was = state
    if (was !== 'stopped') state = 'idle'
    if (was === 'due') ask()
  }

  onScopeDispose(() => (state = 'stopped'))
  return ask
}
