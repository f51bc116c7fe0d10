import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { carrying } from '@main/rehearsal/procedures'
import { completeStep } from '@renderer/procedures/completion'
import { checkProcedure, parseProcedure } from '@shared/procedure/procedure'
import { textFile } from '../../support/files'

const around = carrying([textFile('bad.csv', 'index,word\n0,nonsense\n')])
const parse = (text: string) => parseProcedure('p.proc', text, around)
const prompts = (loop: string) =>
  parse(`${loop}\nPROMPT $x\nEND`)
    .steps.map(({ text }) => text.slice(7))
    .join(' ')

describe('loops', () => {
  it.each([
    ['FOR x FROM 41 TO 49 STEP 2', '41 43 45 47 49'],
    ['FOR x FROM 0 TO 5 STEP 2', '0 2 4'],
    ['for X from 3 to 3', '3'],
    ['FOR x FROM 1 TO -1 STEP -1', '1 0 -1'],
    ['FOR x FROM -0.3 TO 0.3 STEP 0.1', '-0.3 -0.2 -0.1 0 0.1 0.2 0.3'],
    ['FOR x FROM 0xFFFFFFFE TO 0xFFFFFFFF', '4294967294 4294967295'],
    ['FOR x IN A, b 0x10', 'A b 0x10'],
  ])('%s', (loop, values) => expect(prompts(loop)).toBe(values))

  it('take a bound with three decimals wherever it can mean only one thing', () => {
    const body = 'SEND GNC_DOWNLINK sun_axis=MINUS_Y az=$x\nSEND PAC_BYPASS_INDEX table=BACK index=$x'
    const { steps } = parse(`FOR x FROM 1.000 TO 2.000\n${body}\nEND`)
    expect(steps.map(({ text, next }) => `${text.slice(-4)} ${next}`)).toEqual([
      'az=1 1',
      'ex=1 2',
      'az=2 3',
      'ex=2 4',
    ])
  })

  it('nest, and keep each step with its own line', () => {
    const { scenario, steps } = parse(
      '# Title\r\nSCENARIO handover\r\n\r\nFOR i IN 1 2\r\n FOR i2 FROM $i TO 2 # inner\r\n\tWAIT $i${I2}m#x\r\n END\r\nEND',
    )
    expect(scenario).toBe('handover')
    expect(steps.map(({ line, text }) => `${line} ${text}`)).toEqual([
      '6 WAIT 11m',
      '6 WAIT 12m',
      '6 WAIT 22m',
    ])
  })
})

describe('checking the whole file', () => {
  const loops = (depth: number, head: (n: number) => string, body = 'WAIT 1') =>
    [...Array.from({ length: depth }, (_, n) => head(n)), body, ...Array(depth).fill('END')].join('\n')

  it.each([
    [
      'WAIT 1\nFOR i FROM 119 TO 121\nSEND PAC_BYPASS_INDEX table=BACK index=$i\nEND',
      /^p.proc:3: .*0 to 120, not "121"/,
    ],
    ['FOR i FROM 1 TO 5 STEP 0\nWAIT 1\nEND', /:1: this loop cannot end/],
    ['FOR i FROM 1 TO 5 STEP -1\nWAIT 1\nEND', /:1: .*STEP must be above 0/],
    ['FOR i FROM 5 TO 1\nWAIT 1\nEND', /:1: .*STEP must be below 0/],
    ['FOR i FROM 1 TO 5 BY 2\nWAIT 1\nEND', /:1: "BY 2" does not belong here; write FOR/],
    ['FOR r FROM 10 TO 104.000\nSEND XPDR_SET_RATE bps=$r\nEND', /:1: "104.000" could mean 104 or 104000/],
    [
      'FOR r FROM 10 TO 90 STEP 20.000\nFOR s IN $r\nSEND XPDR_SET_RATE bps=$s\nEND\nEND',
      /:1: "20.000" could mean/,
    ],
    ['FOR w FROM 00000010 TO 20\nSEND PAC_BYPASS_WORD word=$w\nEND', /:1: "00000010" could mean 0x00000010/],
    ['FOR i FROM 1 TO 1,500\nWAIT 1\nEND', /:1: "1,500" could mean/],
    ['FOR i IN 1,2\nWAIT $i\nEND', /:1: "1,2" is unclear/],
    ['FOR i IN 1\nFOR I IN 2\nWAIT 1\nEND\nEND', /:2: an outer loop/],
    ['FOR i IN 1\nWAIT $j\nEND', /:2: unknown name "\$j"; use \$i/],
    ['FOR i IN 1\nWAIT 1\nEND\nWAIT $i', /:4: unknown name/],
    ['WAIT 1\nFOR i IN 1\nWAIT 1', /:2: this FOR has no END/],
    ['WAIT 1\nEND', /:2: this END has no FOR/],
    ['WAIT 1\nSCENARIO handover', /:2: SCENARIO must come first/],
    ['\nSCENARIO mars\nWAIT 1', /:2: unknown scenario "mars"/],
    ['# nothing', /^p.proc: this procedure has no steps/],
    ['WAIT 1\nUPLOAD none.csv table=BACK memory=RAM', /:2: "none.csv" is not attached/],
    ['WAIT 1\n\nUPLOAD tables\\BAD.csv table=BACK memory=RAM', /^p.proc:3: bad.csv:2: /],
  ])('refuses %j', (text, message) => expect(() => parse(text)).toThrow(message))

  it.each([
    ['one long loop', 'FOR i FROM 0 TO 1e300\nWAIT 1\nEND', '200,000 steps'],
    ['nested loops', loops(4, (n) => `FOR i${n} FROM 1 TO 1000`), '200,000 steps'],
    ['empty loops', loops(4, (n) => `FOR i${n} FROM 1 TO 1000`, ''), 'no steps before its END'],
    ['deep loops', loops(17, (n) => `FOR i${n} IN 1`), '16 deep'],
    [
      'values that multiply',
      loops(9, (n) => `FOR i${n} IN ${n ? `$i${n - 1}`.repeat(10) : 'x'}`),
      '10,000 characters',
    ],
    ['long steps in a loop', `FOR i FROM 1 TO 9999\nPROMPT ${'x'.repeat(9000)}\nEND`, '20 MB'],
    ['a long line', `UPLOAD ${'a '.repeat(400_000)}`, '10,000 characters'],
    ['a large file', '#'.repeat(1_000_001), '1 MB'],
  ])('refuses %s as past a limit', (_, text, message) => expect(() => parse(text)).toThrow(message))

  it('takes exactly the most steps and the deepest loops', () => {
    expect(parse('FOR i FROM 1 TO 200000\nWAIT 1\nEND').steps).toHaveLength(200_000)
    expect(parse(loops(16, (n) => `FOR i${n} IN 1`)).steps).toHaveLength(1)
  })

  it('lists a problem for each bad line, once however often it loops', () => {
    const { problems } = checkProcedure('p', 'WAIT x\nFOR i IN a b\nWAIT $i\nEND\nRECORD\nWAIT 1', around)
    expect(problems.map(({ place }) => place.line)).toEqual([1, 3, 5])
  })

  it('gives any text a result or a message, and a completion', () => {
    const words = fc.constantFrom(
      ...'SEND AT WAIT UNTIL TIMEOUT CHECK WITHIN RECORD UPLOAD FAULT CLEAR PROMPT SCENARIO FOR FROM TO STEP IN END NOWAIT EXPECT'.split(
        ' ',
      ),
      ...'NOOP PAC_INHIBIT seconds= = == < GNC_SPE PAC_MODE BUS_DEAD i $i ${ # + +5 0 -1 1e308 1e-320 0,5 9999-366 bad.csv table=BACK constructor __proto__'.split(
        ' ',
      ),
    )
    const line = fc
      .array(fc.oneof({ arbitrary: words, weight: 9 }, fc.string({ unit: 'binary', maxLength: 4 })), {
        maxLength: 8,
      })
      .map((all) => all.join(' '))
    const loop = fc
      .tuple(words, words, words, line)
      .map(([a, b, c, body]) => `FOR i FROM ${a} TO ${b} STEP ${c}\n${body}\nEND`)
    fc.assert(
      fc.property(fc.array(fc.oneof(line, loop), { maxLength: 5 }), (lines) => {
        const { procedure, problems } = checkProcedure('p', lines.join('\n'), around)
        expect(problems.length + procedure.steps.length).toBeGreaterThan(0)
        for (const text of lines)
          expect(completeStep(text, { onCommandLine: true }).from).toBeLessThanOrEqual(text.length)
      }),
      { numRuns: 2000 },
    )
  })
})
