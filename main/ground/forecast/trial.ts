/** What some commands that run together do to the link, measured against its course without them. */
import { definitionOf, type Command } from '@shared/dictionary/commands'
import type { LinkEstimate } from '@shared/physics/link-estimate'
import type { LockOutlook, Prediction } from '@shared/records/prediction'
import { isTracking } from './attitude'
import { finishCycle, type Step } from './cycle'
import type { Outlook } from './outlook'
import { holdsLock } from './reception'
import type { Setting } from './setting'
import { advance, walk } from './walk'

/** A turn that has no end is followed this far, unless it loses lock sooner. */
const LONGEST_TURN_S = 3600

export interface Trial {
  before: Outlook
  steps: readonly Step[]
  /** Just after the last. */
  after: Outlook
  /** When any reset or turn is over. */
  settled: Outlook
  /** What they are measured against: the link before a turn that they start, or else the link without them. */
  linkBefore: LinkEstimate | null
  link: LinkEstimate | null
  lock: LockOutlook
  outage: Prediction['outage']
}

export const affectsLink = ({ name }: Command): boolean =>
  definitionOf(name).hazards?.includes('LOSES_LOCK') ?? false

export const startsTurn = ({ name }: Command): boolean => name.startsWith('GNC_') && name !== 'GNC_SET_SCAN'

export const runs = ({ rejection, loss }: Step): boolean => rejection === null && loss === null

/** Follows a turn to its end. Stored commands run on the way, since a plan may rely on them. */
function followTurn(from: Outlook, setting: Setting): Pick<Trial, 'settled' | 'outage'> {
  let settled = from
  let outage: Trial['outage'] = null
  if (!from.gnc.slewing) return { settled, outage }
  for (settled of walk(from, from.timeS + LONGEST_TURN_S, setting)) {
    const { gnc, reception, timeS } = settled
    if (!holdsLock(reception.link)) {
      const startS: number = outage?.startS ?? timeS - from.timeS
      outage = { startS, durationS: timeS - from.timeS - startS + 1 }
      if (gnc.mode === 'ROTATE' && !gnc.skiEnabled) break
    }
    if (!gnc.slewing) break
  }
  return { settled, outage }
}

function lockOf(
  { before, steps, settled, linkBefore, link, outage }: Omit<Trial, 'lock'>,
  setting: Setting,
): LockOutlook {
  if (setting.link === 'hardline') return 'hardline'
  if (before.gnc.ephemerisLost) return 'unknown'
  if (!holdsLock(linkBefore)) return holdsLock(link) ? 'returns' : 'absent'
  if (!holdsLock(link)) return 'lost'
  if (outage) return 'interrupted'
  const retunes = before.transponder !== settled.transponder || before.rateBps !== settled.rateBps
  return retunes || steps.some(({ order }) => order.command.name === 'CDH_RESET') ? 'relocks' : 'holds'
}

/** The end of the first step's cycle, had none of them been there. */
function withoutThem([{ before }, ...others]: readonly [Step, ...Step[]], setting: Setting): Outlook {
  const orders = new Set<unknown>(others.map(({ order }) => order))
  const stored = orders.size === 0 ? before.stored : before.stored.filter((entry) => !orders.has(entry))
  return finishCycle({ ...before, stored }, setting)
}

export function trialOf(steps: readonly [Step, ...Step[]], setting: Setting): Trial {
  const [{ before }] = steps
  const { after } = steps.at(-1) ?? steps[0]
  const ran = steps.filter(runs).map(({ order }) => order.command)
  const isUp = advance(finishCycle(after, setting), after.bootS, setting)
  // During a commanded turn about Z, what matters of any other command is what it does at once.
  const turns = ran.some(({ name }) => name === 'GNC_ROTATE_Z') || isTracking(after.gnc)
  const turn = turns && ran.some(affectsLink) ? followTurn(isUp, setting) : { settled: isUp, outage: null }
  const without = withoutThem(steps, setting)
  // A slew that was under way already is not these commands' doing.
  const isTheirs = ran.some(startsTurn)
  const known = {
    before,
    steps,
    after,
    settled: turn.settled,
    outage: isTheirs ? turn.outage : null,
    linkBefore: (isTheirs ? without : advance(without, turn.settled.timeS, setting)).reception.link,
    link: turn.settled.reception.link,
  }
  return { ...known, lock: lockOf(known, setting) }
}
