/** A drill's objectives. */
import type { SimulationState } from '@main/simulation/state'
import { healthySticks, radiate } from '@main/spacecraft/rf/rf'
import { newSspa } from '@main/spacecraft/rf/sspa'
import { eirpToward } from '@shared/physics/rf-chain'
import { azimuthOfDeg } from '@shared/physics/steering'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import type { DrillClaim } from '../claims'
import { freshForS, isOfStation, isTrue } from './conditions'
import type { Court, Judge } from './judge'

/** The drills whose answer is a good back table, and where it must be. */
const TABLE_DRILLS: Record<string, ('ram' | 'eeprom')[]> = {
  '3-reset-loses-table': ['ram', 'eeprom'],
  '4-upset': ['ram'],
}
/** Well above what rounding the phases costs, and below one stick turned by 180°. */
const SOUND_LOSS_DB = 1.5

/** The most that any entry loses on the real sticks, against the launch table on healthy ones. */
function worstLossDb({ craft }: SimulationState, words: readonly number[]): number {
  const eirpDbm = (written: number, index: number, sticks: typeof craft.rf.sticks) => {
    const sspa = { ...newSspa('BACK'), written }
    const radiators = radiate({ ...craft.rf, transponder: 'A', sspas: { A: sspa, B: sspa }, sticks }, 0, 1)
    const to = { azimuthDeg: azimuthOfDeg('BACK', index - 60), elevationDeg: 0 }
    return eirpToward(radiators, to)?.totalDbm ?? -Infinity
  }
  const lossDb = (word: number, index: number) =>
    eirpDbm(LAUNCH_TABLES.BACK[index] ?? 0, index, healthySticks()) - eirpDbm(word, index, craft.rf.sticks)
  return Math.max(...words.map(lossDb))
}

function judgeReached({ truth, heard, hold, when }: Court, drill: DrillClaim, condition: string): void {
  const { timeS } = truth.now
  const says = `the objective to reach ${condition} is met`
  if (isOfStation(condition))
    return hold('objective met', isTrue(condition, truth.now), () => `${says}, and false`)
  const { madeS, receivedS } = heard.newest
  const isFresh = timeS - receivedS < freshForS(truth.at(madeS), truth.state.link.kind)
  const isSo = isFresh && madeS > drill.faultS && isTrue(condition, truth.at(madeS))
  hold('objective met', isSo, () => `${says}, on housekeeping made at ${when(madeS)} that cannot show it`)
}

/** A breach counts if housekeeping would have shown it in time, had the link held. */
function judgeKept({ truth, hold, when }: Court, drill: DrillClaim, condition: string, allowS: number): void {
  const { link } = truth.state
  const flightS = (link.down.at(-1)?.arrivalS ?? truth.now.timeS) - truth.now.timeS
  let blurS = 0
  let brokenS = 0
  for (let timeS = drill.startS; timeS <= truth.now.timeS - flightS; timeS++) {
    const frame = truth.at(timeS)
    blurS = Math.max(blurS, 2 * freshForS(frame, link.kind))
    brokenS = frame.isDown || isTrue(condition, frame) ? 0 : brokenS + 1
    if (brokenS > allowS + blurS) {
      const why = () =>
        `the objective to keep ${condition} is met, but it was broken for ${brokenS} s by ${when(timeS)}`
      return hold('objective kept', false, why)
    }
  }
  hold('objective kept', true, String)
}

export const objectives: Judge = (court) => {
  const { claims, truth, hold } = court
  const judged = new Set<number>()
  let followed: DrillClaim | null = null
  let isOver = false
  return {
    everySecond() {
      const { drill } = claims
      if (drill !== followed) [followed, isOver] = [drill, judged.clear() ?? false]
      if (!drill || isOver) return
      const views = drill.objectives
      views.forEach(({ state }, number) => {
        const asked = drill.asked[number]
        if (!asked || (state !== 'met' && state !== 'late') || judged.has(number)) return
        judged.add(number)
        if (asked.kind === 'reach') judgeReached(court, drill, asked.condition)
        else judgeKept(court, drill, asked.condition, asked.spanS)
      })
      isOver = drill.endS !== null
      if (!isOver || views.some(({ state }) => state !== 'met')) return
      for (const memory of TABLE_DRILLS[drill.id ?? ''] ?? []) {
        const lossDb = worstLossDb(truth.state, truth.state.craft.tables[memory].BACK.words)
        hold('drill passed', lossDb < SOUND_LOSS_DB, () => {
          return `drill ${drill.id} is passed, with an entry in BACK ${memory.toUpperCase()} that loses ${lossDb.toFixed(1)} dB`
        })
      }
    },
  }
}
