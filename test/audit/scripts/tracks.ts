/** Rehearsals with tracks. Each has a break in its contact, and its episodes gather round the edges of that. */
import { diceOf } from './dice'
import { backInTime, GENTLE, ROUGH, type Episode, type Stage } from './episodes'
import { linesOf, stageOf } from './generate'

interface Booking {
  date: string
  lightS: number
  /** Dish, from and to, in seconds from the start. */
  tracks: string
  /** When something ends or begins: the uplink, the signal, the sweep. */
  edgesS: number[]
}

/** Madrid and Goldstone both see the spacecraft then. */
const NEAR = { date: '2004-08-21T01:00Z', lightS: 19 }
const BOOKINGS: [weight: number, Booking][] = [
  [4, { ...NEAR, tracks: '54:-3000:90,25:200:30000', edgesS: [90, 200, 620, 660] }],
  [3, { ...NEAR, tracks: '25:-3000:150,25:900:30000', edgesS: [150, 900, 1320, 1360] }],
  [1, { ...NEAR, tracks: '25:-3000:60,54:65:600,14:700:30000', edgesS: [60, 485, 600, 700, 1120] }],
  [1.5, { ...NEAR, tracks: '54:-3000:100,14:30:30000', edgesS: [30, 100, 140] }],
  // The occultation of dsn-pass.
  [
    1,
    {
      date: '2011-04-20T04:20Z',
      lightS: 303,
      tracks: '34:-3000:6600,54:4800:33600',
      edgesS: [190, 797, 3436, 3856],
    },
  ],
]
/** With 0, the rate is chosen for a low dish, and is far above the others. */
const RATES_BPS = [
  [5, 0],
  [5, 2000],
  [2, 1000],
  [2, 400],
  [0.5, 100],
] as const

const send = (command: string) => `SEND ${command} NOWAIT`
const PLAY = send('SSR_PLAYBACK state=ENABLED')

const playback = ({ pick, gap, lightS }: Stage, date: string): Episode =>
  pick<Episode>(
    [PLAY],
    [PLAY, gap(), send('SSR_PLAYBACK state=DISABLED')],
    [`AT +${lightS + gap() + 5} ${PLAY}`],
    [PLAY, gap(), send(`SSR_REWIND time=${date}`)],
  )

function stationFault({ pick, gap, during }: Stage, { tracks }: Booking): Episode {
  const dss = pick(...tracks.split(',')).split(':')[0]
  return pick<Episode>(
    [`FAULT STATION_DOWN dss=${dss}`, gap() + during(), 'CLEAR STATION_DOWN'],
    [`FAULT STATION_DOWN dss=${dss}`, pick(1, 12, 500), 'CLEAR STATION_DOWN'],
    [`FAULT RAIN dss=${dss} weather=0.99`, gap() + during(), 'CLEAR RAIN'],
  )
}

export function generateWithTracks(seed: number): string[] {
  const dice = diceOf(seed)
  const { pick, between, chance, weighted } = dice
  const booking = weighted<Booking>(BOOKINGS)
  const { date, tracks, edgesS } = booking
  const link = booking.date === NEAR.date && chance(0.2) ? 'instant' : 'real'
  const rateBps = weighted<number>(RATES_BPS)
  const isGentle = chance(0.35)
  const stage = stageOf(dice, link, link === 'real' ? booking.lightS : 0, rateBps, isGentle)
  const nearEdge = () =>
    Math.max(
      0,
      pick(edgesS[0] ?? 0, ...edgesS) + pick(-stage.during(), -stage.gap(), between(-3, 3), stage.gap()),
    )
  const kinds = isGentle ? GENTLE : [...GENTLE, ...ROUGH]
  const episodes: Episode[] = Array.from({ length: between(3, 6) }, () => [
    nearEdge(),
    ...weighted(kinds)(stage, isGentle),
  ])
  if (chance(0.5)) episodes.push([nearEdge(), ...playback(stage, date)])
  if (chance(0.6))
    episodes.push([(edgesS.at(-1) ?? 0) + stage.during(), send(`SSR_REWIND time=${date}`), PLAY])
  if (!isGentle && chance(0.4)) episodes.push([nearEdge(), ...stationFault(stage, booking)])
  if (!isGentle && chance(0.15)) episodes.push([nearEdge(), ...backInTime(stage)])
  const start = `START ${date} link=${link}${rateBps ? ` rate=${rateBps}` : ''} tracks=${tracks}`
  return [start, ...linesOf(episodes), ...(chance(0.04) ? ['REPLAY'] : [])]
}
