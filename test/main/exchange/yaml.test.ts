import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parse, stringify } from 'yaml'
import { readDrill } from '@main/drills/drill-file'
import { readDocument } from '@main/exchange/yaml-document'
import { readScenarioFile } from '@main/simulation/scenarios'
import { textFile } from '../../support/files'

const START = 'start: 2008-01-14T18:00:00Z\n'
const startS = Date.UTC(2008, 0, 14, 18) / 1000
const scenario = (text) => readScenarioFile(textFile('s.yaml', text))

describe('a scenario as people write it', () => {
  it.each([
    ['start: 2008-01-14 18:00 UTC\nstation: 70 m', { station: '70M' }],
    ['Start: 2008-01-14T18:00:00Z\nLink: real\nSun Axis: −Y', { link: 'real', sunAxis: 'MINUS_Y' }],
    ['start: 2008-Jan-14 18:00\nrate-bps: 9.6 kbps', { rateBps: 9600 }],
    ['start: “2008-01-14T18:00:00Z”\nlink: ‘real’', { link: 'real' }],
    ['start:2008-01-14T18:00\nseed = 7\nlink：real', { seed: 7, link: 'real' }],
    [`description: Flyby: one hour before\n${START}`, { description: 'Flyby: one hour before' }],
    [`${START}description: Flyby #2 at dusk # why\nseed: 3 #2`, { description: 'Flyby #2 at dusk', seed: 3 }],
    [`${START}name: 1.10\ndescription: [Draft] "A" pass`, { name: '1.10', description: '[Draft] "A" pass' }],
    [`${START}name: *Urgent*\ndescription: !mind this`, { name: '*Urgent*', description: '!mind this' }],
    [`${START}description:\n  – one\n  – two`, { description: '– one – two' }],
    [`${START}description: |\n  Link:real\n  \t– a: b`, { description: 'Link:real\n\t– a: b' }],
  ])('reads %j', (text, settings) => expect(scenario(text)).toMatchObject({ startS, ...settings }))

  it.each([
    [`${START}rate_bps: 10.000`, ':2: rate_bps: "10.000" could mean 10 or 10000'],
    [`${START}rate_bps: 10 dB`, 'is in bit/s, not "dB"'],
    [`${START}link: real\nLink: instant`, ':3: "link" is given twice'],
    [`${START}description: Flyby\n  link: real`, 'a line of its own'],
    [`${START}link real\nseed: 1`, ':2: this line is not "name: value"'],
    [`${START}---\n${START}`, 'a second document'],
    [`${START}seed: ${'['.repeat(50_000)}`, '50 deep'],
  ])('is refused in plain words: %#', (text, cause) => expect(() => scenario(text)).toThrow(cause))
})

describe('a drill as people write it', () => {
  const PLAIN = `title: Slow down
briefing: One stick will fail.
scenario:
  start: 2004-11-20T12:00Z
duration: 5m
faults:
  - at: 20
    fault: STICK_DEAD array=BACK stick=3
    text: A stick failed
objectives:
  - text: Margin of 9 dB
    reach: DSN_MARGIN >= 9
    by: 4m
hints:
  - Try a lower rate.
solution: |
  WAIT 30
  SEND XPDR_SET_RATE bps=50000 NOWAIT
`
  const drillOf = (bytes) => readDrill({ name: 'd.yaml', bytes }, () => expect.unreachable(), 1)
  const drill = (text) => drillOf(Buffer.from(text))

  it.each([
    ['capitals', PLAIN.replace(/^\w/gm, (letter) => letter.toUpperCase())],
    ['dashes', PLAIN.replaceAll('- ', '– ')],
    ['bullets', PLAIN.replaceAll('- ', '• ')],
    ['tabs', PLAIN.replace(/^ {2}/gm, '\t')],
    ['tabs after the dashes', PLAIN.replace(/^ {2}- /gm, '-\t').replace(/^ +/gm, '\t')],
    ['units', PLAIN.replace('5m', '00:05:00').replace('4m', '4 minutes').replace('>= 9', '≥ 9 dB')],
  ])('is the same with %s', (_, text) => expect(drill(text)).toEqual(drill(PLAIN)))

  it('keeps a colon and a number sign in a sentence', () => {
    const { hints, faults } = drill(PLAIN.replace('Try', 'Hint: try').replace('A stick', 'Stick #3'))
    expect([hints, faults[0].text]).toEqual([['Hint: try a lower rate.'], 'Stick #3 failed'])
  })

  it("refuses what depends on a tab's width", () => {
    expect(() => readDocument('a:\n  b:\n\tc: 1')).toThrow('how wide a tab is')
  })

  it('refuses a title that would be garbled, but not a comment or a Western title', () => {
    const inBytes = (title) => Buffer.from(PLAIN.replace('Slow down', title), 'latin1')
    // Russian, Japanese and Polish, each in its Windows code page.
    for (const title of [
      '\xd1\xed\xe8\xe7\xfc\xf2\xe5',
      '\x83\x65\x83\x58\x83\x67\x82\xc5\x82\xb7',
      'B\xb3\xb9d',
    ])
      expect(() => drillOf(inBytes(title))).toThrow(/d.yaml:1: .*save it as UTF-8/)
    expect(drillOf(inBytes('Ação « créée » # \xd1\xed\xe8\xe7')).title).toBe('Ação « créée »')
    expect(drill(PLAIN.replace('Slow down', 'ÄÖÜäöü')).title).toBe('ÄÖÜäöü')
  })
})

it('reads sound YAML as YAML does', () => {
  const key = fc.constantFrom('title', 'text', 'hints', 'faults', 'seed', 'a, b')
  const text = fc.string({ unit: fc.constantFrom(...'ab 1:#-–"\'\n\t[*=|>'), maxLength: 12 })
  const long = fc.array(text, { minLength: 8, maxLength: 12 }).map((parts) => parts.join(' '))
  const leaf = fc.oneof(text, long)
  const settings = (value) => fc.dictionary(key, value, { noNullPrototype: true })
  const prose = fc.record({
    title: leaf,
    hints: fc.array(leaf),
    faults: fc.array(fc.record({ text: leaf, at: leaf })),
  })
  fc.assert(
    fc.property(fc.oneof(prose, settings(leaf)), fc.boolean(), (data, indentSeq) => {
      const written = stringify(data, { indentSeq })
      expect(readDocument(written).data).toEqual(parse(written))
    }),
    { numRuns: 300 },
  )
})
