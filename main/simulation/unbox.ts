/**
 * A cloned array holds each number in a box. Once the vector code has met such an array, V8 converts every other that
 * it is given, which costs a fifth of a cycle. So a cloned state's arrays of numbers are made again, in place.
 */
export function unboxNumbers<State>(state: State): State {
  if (typeof state !== 'object' || state === null || ArrayBuffer.isView(state)) return state
  if (Array.isArray(state) && state.length > 0 && state.every((item) => typeof item === 'number')) {
    const numbers: number[] = []
    for (const item of state) numbers.push(item)
    return numbers as State
  }
  for (const key in state) if (typeof state[key] === 'object') state[key] = unboxNumbers(state[key])
  return state
}
