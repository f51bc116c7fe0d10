import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { carrying } from '@main/rehearsal/procedures'
import { paramsOf } from '@shared/procedure/head'
import { namesAfter, stopsAt } from '@shared/procedure/outline'
import { checkProcedure, parseProcedure } from '@shared/procedure/procedure'
import { stretchesOf } from '@shared/procedure/syntax/colours'
import { textFile } from '../../support/files'

const lines = (text: string) => text.replaceAll('; ', '\n')
const around = carrying(
  Object.entries({
    named: 'PARAM side; CHECK SSPA_${side}_MODE == OFF',
    ping: 'CALL pong',
    pong: 'WAIT 1; CALL ping',
    empty: 'STRICT',
    ...Object.fromEntries(
      Array.from({ length: 17 }, (_, n) => [`deep${n}`, n ? `CALL deep${n - 1}` : 'WAIT 1']),
    ),
    ...Object.fromEntries(
      [1, 2, 3].map((n) => [`wide${n}`, `CALL ${n > 1 ? `wide${n - 1}` : 'deep0'}; `.repeat(99)]),
    ),
  }).map(([name, text]) => textFile(`${name}.proc`, lines(text))),
)
const parse = (text: string, set = {}) => parseProcedure('p', lines(text), around, { set })

describe('PARAM', () => {
  it('is pasted as text, from its default or from what is given in any letter case', () => {
    const text =
      'PARAM side = A; STRICT; SCENARIO handover; PARAM t = "2 min"; RECORD SSPA_${side}_MODE; WAIT $t'
    expect(parse(text, { SIDE: 'B' })).toMatchObject({
      isStrict: true,
      scenario: 'handover',
      params: { side: 'B', t: '2 min' },
      steps: [{ text: 'RECORD SSPA_B_MODE' }, { step: { durationS: 120 } }],
    })
  })

  it.each([
    [{}, /^p:1: n has no default/],
    [{ n: '1', m: '2' }, /^p: there is no PARAM "m"; use n/],
    [{ n: '1\nSEND CDH_RESET' }, /one line of text/],
    [{ n: '$n' }, /without a \$name/],
    [{ n: ' ' }, /one line of text/],
    [{ n: '1 # 2' }, /^p:2: .*not a duration/],
  ])('refuses %j', (set, message) => expect(() => parse('PARAM n; WAIT $n', set)).toThrow(message))

  it('is listed for a form, even while the rest is broken', () => {
    expect(paramsOf(lines('PARAM Side = B # Where to; PARAM; PARAM n; END; WAIT'))).toEqual([
      { name: 'side', initial: 'B', description: 'Where to' },
      { name: 'n', initial: null, description: '' },
    ])
  })
})

it.each([
  ['WAIT 1; STRICT', /:2: STRICT must come first/],
  ['STRICT; STRICT; WAIT 1', /:2: .*only once/],
  ['STRICT yes; WAIT 1', /stands alone/],
  ['WAIT 1; PARAM n = 1', /:2: PARAM must come first/],
  ['PARAM n = 1; PARAM N = 2; WAIT 1', /:2: .*already named n/],
  ['PARAM n = 1; LET n = 2', /already named n/],
  ['LET n = 1; FOR n IN 1; WAIT 1; END', /already named n/],
  ['LET n = $n + 1', /unknown name "\$n"/],
  ['LET n = 1; LET n = PAC_MODE', /:2: \$n is a number, and must stay one/],
  ['IF 1 == 1; LET n = 1; ELSE; WAIT $n; END', /:4: unknown name/],
  ['ON FAIL; LET n = 1; END; WAIT $n', /:4: unknown name/],
  ['IF 1 == 1; WAIT 1; ELSE; SEND PAC_INHIBIT seconds=9999; END', /:4: .*0 to 3600/],
  ['ELSE', /this ELSE has no IF/],
  ['IF 1 == 1; ELSE; ELSE; END', /:3: this ELSE has no IF/],
  ['IF 1 == 1; ELSE IF 1 == 2; END', /:2: .*ELSE stands alone/],
  ['ON FAIL; WAIT 1', /:1: this ON FAIL has no END/],
  ['ON ERROR; END', /write ON FAIL/],
  ['PARAM k = IF; $k 1 == 1', /IF must be written out/],
  ['PARAM p = PAC_MOD; CHECK $p == GNC', /did you mean PAC_MODE/],
  ['PARAM s = C; CHECK $s == XPDR_ACTIVE', /A or B, not "C"/],
  ['LET n = 1; SEND PAC_BYPASS_INDEX table=SIDE index=$n', /:2: table must be FRONT or BACK/],
  ['LET n = 1; SEND BUS_SELECT bus=$n', /A or B, which \$n cannot be/],
  ['LET m = PAC_MODE; SEND PAC_INHIBIT seconds=$m', /which \$m cannot be/],
  ['LET m = PAC_MODE; WAIT $m', /not a number of seconds/],
  ['LET m = PAC_MODE; CHECK XPDR_ACTIVE == $m', /A or B/],
  ['LET n = 1; SEND TBL_DATA first=0 count=1 words=$n', /which \$n cannot be/],
  ...[
    'FOR i FROM 1 TO $n; WAIT 1; END',
    'FOR i IN $n; WAIT 1; END',
    'RECORD GNC_Q$n',
    'CHECK GNC_Q$n > 0',
    'WAIT ${n}m',
    'SEND PAC_INHIBIT seconds=1$n',
    'SEND $n',
    'AT $n SEND NOOP',
    'CALL deep$n',
    'CALL named side=$n',
    'UPLOAD $n table=BACK memory=RAM',
  ].map((text) => [`LET n = 1; ${text}`, /^p:2: .*is computed, so it can stand only for a whole value/]),
  ['WAIT 1; CALL named side=C', /^p:2: named.proc:2: unknown parameter/],
  ['CALL named', /named.proc:1: side has no default/],
  ['CALL named side=A sid=B', /no PARAM "sid"/],
  ['CALL named side=A side=B', /given twice/],
  ['CALL ping', /^p:1: ping.proc:1: pong.proc:2: ping.proc would call itself/],
  ['CALL nowhere', /no procedure named "nowhere"/],
  ['CALL empty', /has no steps/],
  ['CALL deep16', /calls may nest 16 deep/],
  ['CALL wide3', /200,000 steps/],
  ['WAIT UNTIL 2004-298 TIMEOUT 5', /does not belong/],
  ['SEND NOOP UNCHECKED UNCHECKED', /may end in/],
  ['SEND NOOP EXPECT', /may end in/],
  ['UPLOAD CALIBRATION table=BACK memory=RAM UNCHECKED NOWAIT', /may end in UNCHECKED/],
])('refuses %s', (text, message) => expect(() => parse(text)).toThrow(message))

it('takes the deepest calls', () => expect(parse('CALL deep15').steps).toHaveLength(17))

it('does not blame a line for a problem of the line that names its value', () => {
  const text = lines('PARAM n; LET x = NOTHING; FOR i FROM; WAIT $i; RECORD; END; WAIT $n; WAIT $x')
  expect(checkProcedure('p', text, around).problems.map(({ place }) => place.line)).toEqual([1, 2, 3, 5])
})

describe('the editor', () => {
  it.each([
    [
      '  check pac_index ≥ $i for 5s # why',
      'keyword:check parameter:pac_index variable:$i keyword:for value:5 value:s comment:# why',
    ],
    ['1. SEND NOOP x=1 NOWAIT', 'keyword:SEND command:NOOP argument:x argument:= value:1 keyword:NOWAIT'],
    ['PROMPT END #3', 'keyword:PROMPT prose:END prose:# prose:3'],
    ['prompt Rack #3 # why', 'keyword:prompt prose:Rack prose:# prose:3 comment:# why'],
    ['# SEND', 'comment:# SEND'],
  ])('colours %j as the parser reads it', (line, expected) => {
    expect(
      stretchesOf(line)
        .map(({ from, to, role }) => `${role}:${line.slice(from, to)}`)
        .join(' '),
    ).toBe(expected)
  })

  it('knows the names in reach, and the lines that a run can pause at', () => {
    const text = lines('PARAM a; FOR i IN 1; LET b = 1; END; FOR j IN 1; IF 1 == 1; END; # note')
    expect(namesAfter(text)).toEqual(['a', 'b', 'j'])
    expect(text.split('\n').filter(stopsAt)).toEqual(['LET b = 1', 'IF 1 == 1'])
  })

  it('gives any program a message or steps that only lead down, and any line its colours in order', () => {
    const sound = fc.constantFrom(
      ...'IF PAC_INDEX > $n|IF 1 == 2|ELSE|END|END|ON FAIL|FOR i IN 1 2|LET n = $n * (2 - PAC_INDEX)|WAIT $n|CALL deep1|CHECK PAC_WORD & 3 == 0 OR PAC_MODE == GNC FOR 1m|AT +$n SEND PAC_INHIBIT seconds=$n UNCHECKED'.split(
        '|',
      ),
    )
    const noise = fc.constantFrom(
      ...'( ) & - / = " $ ${ , ± ≥ \xad \u200b 𝟙 AND 0x 1e999 __proto__'.split(' '),
    )
    const damaged = fc
      .tuple(sound, noise, fc.nat(40), fc.nat(3))
      .map(([line, more, at, cut]) => line.slice(0, at) + more + line.slice(at + cut))
    const line = fc.oneof({ arbitrary: sound, weight: 6 }, damaged)
    fc.assert(
      fc.property(fc.array(line, { maxLength: 8 }), fc.nat(2), (body, ends) => {
        const text = ['LET n = 1', ...body, ...Array(ends).fill('END')].join('\n')
        const { procedure, problems } = checkProcedure('p', text, around)
        const backward = procedure.steps.filter(({ next, branch = next }, at) => Math.min(next, branch) <= at)
        expect(problems.length > 0 ? [] : backward).toEqual([])
        for (const one of body) {
          const edges = [0, ...stretchesOf(one).flatMap(({ from, to }) => [from, to]), one.length]
          expect(edges).toEqual([...edges].sort((a, b) => a - b))
        }
      }),
      { numRuns: 1000, seed: 1 },
    )
  })
})
