/** A topic is read ten times a second. A costly view is kept for each source, until its key changes. */
export function keeping<View>(): (source: object, key: unknown[], make: () => View) => View {
  const kept = new WeakMap<object, { key: string; view: View }>()
  return (source, parts, make) => {
    const [key, last] = [parts.join(), kept.get(source)]
    if (last?.key === key) return last.view
    const view = make()
    kept.set(source, { key, view })
    return view
  }
}
