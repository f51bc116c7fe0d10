/** Short stories, each a list of lines with the seconds between them. A script is several, laid over each other. */
import type { Dice } from './dice'
import type { Words } from './words'

export type Episode = (string | number)[]

export interface Stage extends Dice, Words {
  /** One way, in whole seconds. */
  lightS: number
  /** Of housekeeping. */
  periodS: number
  /** A wait that is likely to end just as something else happens. */
  gap(): number
  /** A wait of up to an upload's length. */
  during(): number
}

const send = (command: string) => `SEND ${command} NOWAIT`
const repeat = (count: number, make: () => Episode): Episode => Array.from({ length: count }, make).flat()
const tagIn = ({ lightS, gap, pick }: Stage) => `AT +${lightS + pick(2, 5, 15) + gap()}`

const commands = (stage: Stage): Episode =>
  repeat(stage.pick(1, 2, 3, 10), () => [send(stage.command()), stage.pick(0, 0, 1, stage.gap())])

function timeTags(stage: Stage): Episode {
  const { pick, chance, gap, between, command } = stage
  const shared = tagIn(stage)
  const tags = repeat(pick(1, 2, 3, 10), () => [`${chance(0.3) ? shared : tagIn(stage)} ${send(command())}`])
  const cancel = () => pick(`CDH_CANCEL_TAG tag=${between(1, 3)}`, `CDH_CANCEL_TAG tag=1`, 'CDH_CLEAR_TAGS')
  return [
    ...tags,
    ...(chance(0.4) ? [gap(), `${chance(0.3) ? `${tagIn(stage)} ` : ''}${send(cancel())}`] : []),
  ]
}

/** A long list competes with a dump for the downlink. */
const fullStore = (stage: Stage): Episode => [
  `REPEAT ${stage.pick(30, 100)} AT +${stage.pick(900, 7200)} ${send('NOOP')}`,
  stage.gap(),
  stage.pick(send(stage.dump()), uploadStep(stage)),
]

function handLoad(stage: Stage): Episode {
  const { pick, chance, gap, between } = stage
  const [array, memory] = [stage.array(), stage.memory()]
  const table = stage.table(array)
  const via = pick('', '', `OUTSIDE ${pick(0, 0, between(0, 20))} `, `${tagIn(stage)} `)
  const go = (command: string) => (via.startsWith('OUTSIDE') ? via + command : via + send(command))
  const enable = memory === 'EEPROM' && chance(0.8) ? [go('EEPROM_WRITE state=ENABLED')] : []
  return [
    go(stage.begin(array, memory, chance(0.9) ? table : stage.table(array))),
    `${via}BLOCKS ${table} 0 ${pick(7, 7, 7, 7, 5)}`,
    ...(chance(0.6) ? [pick(0, gap()), ...enable, go('TBL_COMMIT')] : []),
  ]
}

const outside = ({ pick, between, command, gap, chance }: Stage): Episode => {
  const [count, same] = [pick(0, 0, between(0, 12)), command()]
  return repeat(pick(2, 3, 9), () => [
    `OUTSIDE ${count} ${chance(0.6) ? same : command()}`,
    pick(0, 0, 1, gap()),
  ])
}

const uploadStep = ({ array, table, pick }: Stage, of = array()) =>
  `UPLOAD ${table(of)} table=${of} memory=${pick('RAM', 'RAM', 'EEPROM', 'BOTH')}`

function upload(stage: Stage): Episode {
  const { chance, during, pick } = stage
  const holds = chance(0.2)
  const meddling = pick<() => Episode>(
    () => [],
    () => [],
    () => ['ABORT UPLOAD'],
    () => ['HOLD', during(), 'RELEASE'],
    () => handLoad(stage),
    () => handLoad(stage),
    () => [pick('OUTSIDE 0 ', 'SEND ', `${tagIn(stage)} SEND `) + stage.tableCommand()],
  )
  return [
    uploadStep(stage) + (holds ? ' HOLD' : ''),
    during(),
    ...meddling(),
    ...(holds ? [during(), 'RELEASE'] : []),
  ]
}

function procedure(stage: Stage, isGentle: boolean): Episode {
  const { pick, chance, command, condition, onBoard, gap, lightS, periodS, weighted, dump } = stage
  const patience = `TIMEOUT ${2 * lightS + 40 * periodS}`
  const joined = () => `${onBoard()} ${pick('AND', 'OR', 'OR')} ${onBoard()}`
  const check = () =>
    weighted([
      [3, `CHECK ${condition()}`],
      [3, `WAIT UNTIL ${condition()} TIMEOUT ${gap() + 1}`],
      [2, `RECORD ${pick('CDH_RESETS', 'CDH_ACCEPTED', 'PAC_MODE', 'XPDR_ACTIVE')}`],
      [1, `CHECK ${pick(condition, joined)()} FOR ${gap() + 1}`],
      [2, `IF ${pick(condition, joined)()}; ${send(command())}; ELSE; WAIT 1; END`],
    ])
  const dumpCheck = () => `CHECK GND_DUMP_CRC ${pick('==', '==', '!=')} TBL_BACK_${pick('RAM', 'EEPROM')}_CRC`
  const whole = `WAIT UNTIL GND_DUMP_WHOLE == YES ${patience}`
  const steps = weighted<() => string[]>
  const some = () =>
    steps([
      [4, () => [`SEND ${command()}`, check()]],
      [2, () => [`SEND ${command()}`]],
      [3, () => [send(command())]],
      [3, () => [`${tagIn(stage)} SEND ${command()}`, `WAIT ${gap() + lightS}`]],
      [1, () => [`SEND ${pick('TBL_COMMIT', command())} EXPECT REJECTED`, check()]],
      [2, () => [`WAIT ${gap()}`, check()]],
      [2, () => [`SEND ${dump()}`, whole, `SEND ${dump()}`, whole, dumpCheck()]],
      [1.5, () => [uploadStep(stage), check()]],
      [isGentle ? 0 : 2, () => ['SEND CDH_RESET', `WAIT ${pick(0, 0, 1, 11)}`, check()]],
      [isGentle ? 0 : 2, () => [`FAULT ${stage.fault()}`]],
    ])()
  const text = [...(chance(0.4) ? ['STRICT'] : []), ...repeat(pick(1, 2, 3), some)].join('; ')
  return [`RUN ${text}`, ...(chance(0.1) ? [stage.during(), 'ABORT RUN'] : [])]
}

/** A sweep sends 128 words and then its return to G&C, which is what the fault is aimed at. */
const recalibration = ({ pick, between }: Stage): Episode => [
  `RUN ${pick('', 'STRICT; ')}FAULT UPLINK_DROP skip=${pick(0, 128, 128, between(0, 140))} count=${pick(1, 3, 9)}; RECALIBRATE`,
]

function drill({ pick, condition, gap, fault, lightS }: Stage, isGentle: boolean): Episode {
  const objective = () =>
    pick(`reach ${condition()} for ${pick(0, 5, 30)}`, `keep ${condition()} for ${pick(0, 10)}`)
  const trouble = isGentle ? '' : `; at ${gap()} ${fault()}`
  return [`DRILL ${60 + 2 * lightS + gap()}${trouble}; ${objective()}; ${objective()}`]
}

function outage(stage: Stage): Episode {
  const { pick, gap, lightS } = stage
  const sspas = (mode: string) => ['A', 'B'].map((side) => send(`SSPA_SET sspa=${side} mode=${mode}`))
  const [start, end] = pick<[Episode, Episode]>(
    [['FAULT ATTITUDE_BIAS az=0 el=90'], ['CLEAR ATTITUDE_BIAS']],
    [['FAULT ATTITUDE_BIAS az=0 el=90'], ['CLEAR ATTITUDE_BIAS']],
    [[send('PAC_BYPASS_INDEX table=BACK index=100')], [send('PAC_GNC')]],
    [sspas('OFF'), sspas('BACK')],
  )
  const unseen = pick(commands, timeTags, timeTags, handLoad, reset)(stage)
  return [
    ...start,
    pick(0, 2),
    ...unseen,
    ...(stage.chance(0.3) ? reset(stage) : []),
    gap() + pick(lightS, 40),
    ...end,
  ]
}

const reset = (stage: Stage): Episode => [
  stage.gap(),
  stage.pick('FAULT RESET', 'FAULT RESET', send('CDH_RESET'), `${tagIn(stage)} ${send('CDH_RESET')}`),
]

function fault({ fault, chance, gap }: Stage): Episode {
  const text = fault()
  return [`FAULT ${text}`, ...(chance(0.5) ? [gap() + gap(), `CLEAR ${text.split(' ')[0]}`] : [])]
}

const spoiled = (stage: Stage): Episode => [
  `FAULT ${stage.spoil()}`,
  ...stage.pick(commands, timeTags, outside, outside, handLoad, upload)(stage),
]

const tornWrite = (stage: Stage): Episode => [
  'FAULT RESET_DURING_WRITE',
  ...stage.pick(handLoad, upload)(stage),
]

/** The fault that a command's effect is there to catch. */
const thwarted = ({ pick, gap }: Stage): Episode => [
  `FAULT ${pick('SSPA_FAIL sspa=A', 'STUCK_BIT sspa=A bit=4 value=1', 'STUCK_BIT sspa=A bit=4 value=0')}`,
  gap(),
  send(pick('SSPA_SET sspa=A mode=BACK', 'PAC_BYPASS_INDEX table=BACK index=45', 'PAC_GNC')),
]

/** An alarm's cause, then something that hides it from telemetry, and then its repair. */
function masked(stage: Stage): Episode {
  const { pick, gap, lightS, periodS } = stage
  const sspaA = (mode: string) => send(`SSPA_SET sspa=A mode=${mode}`)
  const downlink = send('GNC_DOWNLINK sun_axis=MINUS_Y')
  const [cause, repair] = pick<[Episode, Episode]>(
    [
      [sspaA('OFF'), sspaA('FRONT')],
      [sspaA('OFF'), sspaA('BACK')],
    ],
    [[send('GNC_SET_SCAN array=BACK from=125 to=130')], [send('GNC_SET_SCAN array=BACK from=75 to=-165')]],
    [[send('GNC_SKI state=DISABLED'), send('GNC_ROTATE_Z rate=0.3'), 50, send('GNC_HOLD')], [downlink]],
    [[send('GNC_DOWNLINK sun_axis=MINUS_Y el=10'), 12, send('GNC_HOLD')], [downlink]],
    [[`FAULT STUCK_BIT sspa=A bit=4 value=${pick(0, 1)}`], ['CLEAR STUCK_BIT']],
    [['FAULT STICK_DEAD array=BACK stick=2'], ['CLEAR STICK_DEAD']],
    [['FAULT ATTITUDE_BIAS az=7'], ['CLEAR ATTITUDE_BIAS']],
    [['FAULT BUS_DEAD bus=A'], [send('BUS_SELECT bus=B')]],
    [[`FAULT ${stage.upset()}`], [uploadStep(stage)]],
    [tornWrite(stage), [uploadStep(stage)]],
  )
  const mask = pick<() => Episode>(
    () => ['FAULT EPHEMERIS_LOST', 20, 'CLEAR EPHEMERIS_LOST'],
    () => ['FAULT SSPA_FAIL sspa=A', 20, 'CLEAR SSPA_FAIL'],
    () => [send('GNC_ROTATE_Z rate=-0.05'), 10, send('GNC_HOLD')],
    () => handLoad(stage),
    () => outage(stage),
    () => reset(stage),
  )
  return [...cause, lightS + 3 * periodS + pick(10, 40), ...mask(), gap(), ...repair]
}

type Weighted = [weight: number, make: (stage: Stage, isGentle: boolean) => Episode][]

export const GENTLE: Weighted = [
  [4, commands],
  [5, timeTags],
  [3, handLoad],
  [2, outside],
  [5, upload],
  [9, procedure],
  [2, drill],
  [0.2, fullStore],
  [0.5, ({ command }) => [send(command()), send(command()), 'WITHDRAW']],
]

export const ROUGH: Weighted = [
  [6, outage],
  [3, reset],
  [5, fault],
  [3, spoiled],
  [1, tornWrite],
  [1, thwarted],
  [3, masked],
  [0.4, recalibration],
]

/** These need an archive, which costs more than the rest of a rehearsal. */
export function backInTime(stage: Stage): Episode {
  const { pick, chance, gap, during } = stage
  return [
    ...(chance(0.4) ? [uploadStep(stage)] : []),
    during(),
    pick(`REWIND ${gap()}`, `REWIND ${during()}`, `REWIND ${gap() + during()}`, 'RESTART'),
    ...(chance(0.7) ? [pick(0, gap()), 'TAKE UP'] : []),
  ]
}
