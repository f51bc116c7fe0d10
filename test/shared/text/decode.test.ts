import { expect, test } from 'vitest'
import { decodeText } from '@shared/text/decode'

const TEXT = 'angle (°)\n–60\n'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-8 with two marks', Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
  ['Windows-1252', Buffer.from('angle (\xb0)\n\x9660\n', 'latin1')],
  ...['\r', '\r\n', '\r\r\n', '\u2028'].map(
    (end) => [JSON.stringify(end), Buffer.from(TEXT.replaceAll('\n', end))] as const,
  ),
  ['odd spaces', Buffer.from('angle\xa0(°)\u200b\n–60\n')],
  ['a DOS end of file', Buffer.from(`${TEXT}\x1a`)],
])('text is read from %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT)
})

test.each([
  [Buffer.concat([Buffer.from('60°\n'), Buffer.of(0xb0)]), /line 2: the file is damaged/],
  [Buffer.from('PK\x03\x04rest'), /workbook/],
  [Buffer.from('one\ntwo\0 and some more'), /line 2: this is not a text file/],
  [utf16('\ufeffone\ntwo').subarray(0, -1), /line 2: the file is damaged or cut short/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
])('what is not sound text is refused with the cause (%#)', (bytes, cause) => {
  expect(() => decodeText(bytes)).toThrow(cause)
})

test.each(['−60', '60°', 'φ', 'фаза антенны'])(
  'UTF-8 with %s and stray bytes is refused, never garbled',
  (text) => {
    for (const stray of ['\xe9', '\xe9 \xb0 \x96']) {
      const bytes = Buffer.concat([Buffer.from(`${text}\n`), Buffer.from(stray, 'latin1')])
      expect(() => decodeText(bytes)).toThrow(/line 2: .*not UTF-8/)
    }
  },
)

test.each([
  ['\x84Ma\xdf\x93', '„Maß“'],
  ['\xab\xa0caf\xe9\xa0\xbb', '« café »'],
])('Windows-1252 that is in part valid UTF-8 by chance is read (%#)', (bytes, text) => {
  expect(decodeText(Buffer.from(bytes, 'latin1'))).toBe(text)
})
