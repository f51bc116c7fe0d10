import fc from 'fast-check'
import { expect, test } from 'vitest'
import { abortUpload, uploadTable, type UploadOutcome, type UploadPlan } from '@main/ground/tables/upload'
import type { RunningTask } from '@main/ground/tasks'
import { formatCommand } from '@shared/dictionary/command-text'
import { toBlocks, type Block } from '@shared/tables/blocks'
import { LAUNCH_TABLES } from '@shared/tables/launch'
import { tableCrc } from '@shared/tables/phase-table'
import { fly } from '../../../support/rehearsal'
import { onBoard, variant } from './support'

const TABLES = [1, 2, 4].map(variant)
const table = fc.constantFrom(...TABLES)
const spoil = fc
  .tuple(fc.constantFrom('UPLINK_DROP', 'UPLINK_CORRUPT'), fc.nat(12), fc.integer({ min: 1, max: 4 }))
  .map(([name, skip, count]) => `${name} skip=${skip} count=${count}`)
const byHand = fc.oneof(
  table.map((words) => `TBL_BEGIN table=BACK memory=RAM crc=${tableCrc(words)}`),
  fc
    .tuple(table, fc.nat(7))
    .map(([words, at]) => formatCommand({ name: 'TBL_DATA', args: toBlocks(words)[at] as Block })),
  fc.constantFrom(
    'TBL_COMMIT',
    'TBL_ABORT',
    'CDH_RESET',
    'TBL_DUMP table=BACK memory=RAM',
    'EEPROM_WRITE state=DISABLED',
  ),
)
const action = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      words: table,
      memories: fc.subarray(['RAM', 'EEPROM'] as const, { minLength: 1 }),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({ fault: fc.oneof(spoil, spoil, fc.constantFrom('RESET', 'RESET_DURING_WRITE')) }),
  },
  { weight: 1, arbitrary: fc.record({ upset: fc.nat(120) }) },
  { weight: 2, arbitrary: fc.record({ command: byHand }) },
  { weight: 1, arbitrary: fc.record({ abort: fc.constantFrom('thrown', 'asked') }) },
)
const story = fc.array(fc.tuple(action, fc.oneof(fc.nat(3), fc.nat(25))), { minLength: 8, maxLength: 24 })
/** Two weeks from launch the light time is 15 s, so that stories overlap round trips and stay short. */
const NEAR_EARTH = { link: 'real', startS: Date.parse('2004-08-17T00:00:00Z') / 1000 } as const

test('whatever happens, RAM holds one whole table, and "verified" is true', () => {
  const endings = { verified: 0, unverified: 0 }
  const property = fc.property(fc.boolean(), story, (isReal, steps) => {
    const { rehearsal, ground, run, queue, fault } = fly('commissioning', isReal ? NEAR_EARTH : {})
    let upload: { plan: UploadPlan; task: RunningTask<UploadOutcome>; wasHeld: boolean } | null = null
    /** RAM as an upset left it. */
    let upset = ''
    const whole = new Set([LAUNCH_TABLES.BACK, ...TABLES].map(String))

    function cycle() {
      run(1)
      const { ram, eeprom } = onBoard(rehearsal)
      expect(whole.has(String(ram.BACK.words)) || String(ram.BACK.words) === upset).toBe(true)
      if (!upload) return
      const { plan, task } = upload
      const images = { RAM: ram.BACK.words, EEPROM: eeprom.BACK.words }
      const holding = plan.memories.filter((memory) => String(images[memory]) === String(plan.words))
      // Over the real link the ground can only vouch for what was so a light time ago.
      upload.wasHeld = holding.length === plan.memories.length || (isReal && upload.wasHeld)
      if (task.status === 'running') return
      if (task.result?.verified) expect(upload.wasHeld).toBe(true)
      expect(ground.tables.uploads.at(-1)?.status === 'verified').toBe(task.result?.verified ?? false)
      endings[task.result?.verified ? 'verified' : 'unverified']++
      upload = null
    }

    for (const [step, pauseS] of steps) {
      if ('fault' in step) fault(step.fault)
      else if ('command' in step) queue(step.command)
      else if ('abort' in step) {
        if (step.abort === 'thrown') upload?.task.abort()
        else abortUpload(ground)
      } else if ('upset' in step) {
        fault(`RAM_UPSET table=BACK index=${step.upset} bit=4`)
        upset = String(onBoard(rehearsal).ram.BACK.words)
      } else if (!upload) {
        const plan = { array: 'BACK', ...step } as const
        upload = { plan, task: rehearsal.tasks.start(uploadTable(ground, plan)), wasHeld: false }
      }
      for (let second = 0; second < pauseS * (isReal ? 3 : 1); second++) cycle()
    }
    for (let second = 0; upload && second < 3000; second++) cycle()
    expect(ground.tables.run).toBeNull()
    expect(onBoard(rehearsal).ram.FRONT.words).toEqual(LAUNCH_TABLES.FRONT)
  })
  fc.assert(property, { numRuns: Number(process.env.UPLOAD_STORIES ?? 50) })
  expect(Math.min(endings.verified, endings.unverified)).toBeGreaterThan(10)
})
