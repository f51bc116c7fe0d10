/** Orbit files of other kinds, so that a refusal can say what the file is. */

const WANTED = 'give a CCSDS OEM or a Horizons vector table'
const MESSAGES = new Map([
  ['OPM', 'a single state'],
  ['OMM', 'mean elements'],
  ['OCM', 'an orbit in the comprehensive form'],
  ['AEM', 'attitudes'],
  ['APM', 'an attitude'],
  ['ACM', 'attitudes'],
  ['TDM', 'tracking data'],
  ['CDM', 'a conjunction'],
])
const KINDS: [opening: RegExp, kind: string][] = [
  [/^(?:DAF\/|NAIF\/DAF|DAFETF)/, 'a SPICE kernel'],
  [/^<(?:!DOCTYPE )?html/i, 'a web page, with no table in it'],
  [/^stk\.v\.\d/im, "a file in STK's own form"],
  [/^#[a-d][PV]\d{4}/, 'an SP3 file'],
  [/^H1 CPF/i, 'a laser-ranging prediction (CPF)'],
  [/^1 [\w ]{5}[UCS] .{55,}\n2 /m, 'a set of two-line elements'],
]

export function otherMessage(name: string): string | undefined {
  const holds = MESSAGES.get(name.toUpperCase())
  return holds && `this is a CCSDS ${name.toUpperCase()}, which holds ${holds}; ${WANTED}`
}

export function otherFormat(opening: string): string | undefined {
  const kind = KINDS.find(([pattern]) => pattern.test(opening))?.[1]
  return kind
    ? `this is ${kind}; ${WANTED}`
    : otherMessage(/^[ \t]*CCSDS_(\w{3})_VERS/im.exec(opening)?.[1] ?? '')
}
