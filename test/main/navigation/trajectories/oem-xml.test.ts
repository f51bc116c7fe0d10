import fc from 'fast-check'
import { expect, it } from 'vitest'
import { attempt } from '@shared/input/errors'
import { asXml, oem, oemSegment, read } from './samples'

const kvn = oem(oemSegment([0, 3600, 7200]), oemSegment([7200, 9000]))
const xml = asXml(kvn)

it.each([
  ['as it is', xml],
  ['on one line', xml.replaceAll('\n', '')],
  ['in an ndm, with no declaration', xml.replace(/^.*\n/, '<!-- a <note> -->\n<ndm>') + '</ndm>'],
  ['with prefixes', xml.replace(/<(\/?)(?=\w)/g, '<$1n:')],
  [
    'with units and padding',
    xml.replaceAll('<X>', '<X units="km">\n  ').replaceAll('<X_DOT>', "<X_DOT units='km/s'>"),
  ],
  ['with escapes', xml.replace('PROBE', 'P&#82;O<![CDATA[BE]]>')],
  ['with a comment inside a number', xml.replace('108000', '108<!-- 9 -->000')],
  ['with accelerations', xml.replaceAll('</Z_DOT>', '</Z_DOT><X_DDOT>1</X_DDOT>')],
  [
    'with a covariance',
    xml.replace(
      '</data>',
      '<COMMENT>a</COMMENT><covarianceMatrix><EPOCH>1</EPOCH></covarianceMatrix></data>',
    ),
  ],
])('reads XML %s as it does the keyword form', (_, text) => expect(read(text)).toEqual(read(kvn)))

it('reads one long line alike wherever it is cut into pieces', () => {
  const long = oem(oemSegment(Array.from({ length: 60 }, (_, row) => row * 601)))
  const line = asXml(long).replaceAll('\n', '')
  for (let shift = 0; shift < 170; shift += 3)
    expect(read(line.replace('<body>', `<body>${' '.repeat(shift)}`)).segments).toEqual(read(long).segments)
})

it.each([
  [
    xml.replace('<oem', '<!DOCTYPE oem [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>\n<oem'),
    ':2: this XML has a DOCTYPE',
  ],
  [xml.replace('<body>', `<body>${'<a>'.repeat(1_000_000)}`), 'may nest 32 deep'],
  [xml.replace('<body>', `<body><!--${'>\n'.repeat(1_000_000)}`), '1 MB at most'],
  [xml.slice(0, xml.lastIndexOf('<stateVector>')), 'cut short'],
  [xml.replace('</Y>', '</Z>'), 'damaged'],
  [xml.replace('<Y>108000</Y>', ''), ':9: this stateVector has no Y'],
  [xml.replace('<Y>108000</Y>', '<X>1</X>'), 'X twice'],
  [xml.replace('108000', `1.${'0'.repeat(5000)}e99`), 'check the units'],
  [xml.replace('<X>', '<X units="m">'), 'X must be in km, not "m"'],
  [xml.replace('<data>', '<data><state/>'), '"STATE" does not belong'],
  [xml.replace('EME2000', 'LVLH'), ':4: REF_FRAME "LVLH"'],
  [xml.replace('"2.0"', '"9.0"'), '"9.0" is not supported'],
  ['<ndm><omm version="2.0"/></ndm>', 'a CCSDS OMM'],
  ['<!DOCTYPE html><html></html>', 'a web page'],
])('refuses XML with its cause: %#', (text, cause) => expect(() => read(text)).toThrow(cause))

it('gives finite rows or a message for any damage', () => {
  const junk = fc.oneof(
    fc.string(),
    fc.constantFrom('<', '>', '</', '/>', '&', '<!--', '<![CDATA[', '<?', '"', '<metadata>', '<segment/>'),
  )
  const edits = fc.array(fc.tuple(fc.nat(xml.length), fc.nat(30), junk), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(edits, (changes) => {
      const text = changes.reduce((so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut), xml)
      const { value, error } = attempt(() => read(text))
      if (error) expect(error.message).toMatch(/^path.txt.{10,250}$/)
      else expect(value.segments.every(({ rows }) => rows.every(Number.isFinite))).toBe(true)
    }),
    { numRuns: 800 },
  )
})
