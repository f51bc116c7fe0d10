/** Makes a failing script as short as it can be while it still fails in the same way. */

/** Each is the script with one thing less. The first line, which says where to start, is only made plainer. */
function* smaller([start = '', ...lines]: string[]): Generator<string[]> {
  for (let size = lines.length >> 1; size >= 1; size >>= 1)
    for (let at = lines.length - size; at >= 0; at -= size) yield [start, ...lines.toSpliced(at, size)]
  for (const plainer of [start.replace(/ rate=\d+/, ''), start.replace(/link=\w+/, 'link=instant')])
    if (plainer !== start) yield [plainer, ...lines]
  for (const [at, line] of lines.entries()) {
    const [, verb, count, rest] = /^(WAIT|REPEAT) (\d+)(.*)/.exec(line) ?? []
    if (Number(count) > 1) yield [start, ...lines.with(at, `${verb} ${Number(count) >> 1}${rest}`)]
    const parts = line.startsWith('RUN ') ? line.slice('RUN '.length).split('; ') : []
    if (line.includes('IF ')) yield [start, ...lines.with(at, line.replace(/IF .*?; END/, 'WAIT 0'))]
    for (let part = 0; parts.length > 1 && part < parts.length; part++)
      yield [start, ...lines.with(at, `RUN ${parts.toSpliced(part, 1).join('; ')}`)]
  }
}

function joinWaits(script: string[]): string[] {
  const joined: string[] = []
  const waitS = (line = '') => Number(/^WAIT (\d+)$/.exec(line)?.[1] ?? 0)
  for (const line of script)
    joined.push(waitS(line) && waitS(joined.at(-1)) ? `WAIT ${waitS(joined.pop()) + waitS(line)}` : line)
  return joined
}

export function shrink(
  script: string[],
  stillFails: (script: string[]) => boolean,
  maxTries = 250,
): string[] {
  const tried = new Set<string>()
  search: for (;;) {
    for (const candidate of smaller(script)) {
      const key = candidate.join('\n')
      if (tried.has(key)) continue
      if (tried.add(key).size > maxTries) break
      if (!stillFails(candidate)) continue
      script = joinWaits(candidate)
      continue search
    }
    return script
  }
}
