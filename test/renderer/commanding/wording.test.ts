import { expect, test } from 'vitest'
import { preview } from '@main/ground/forecast/preview'
import { headlineOf } from '@renderer/commanding/wording'
import { parseCommand } from '@shared/dictionary/command-text'
import { fly } from '../../support/rehearsal'

test('a prediction is not green while planning, in doubt, or after a loss of lock that it cannot explain', () => {
  const { ground, fault, run } = fly()
  const said = (isPlanning = false) => headlineOf(preview(ground, [parseCommand('PAC_GNC')]), isPlanning)
  expect(said()).toEqual({ level: 'normal', text: 'Lock holds' })
  expect(said(true).level).toBe('standby')
  fault('STICK_DEAD array=BACK stick=4')
  run(30)
  expect(said()).toEqual({ level: 'standby', text: 'Lock holds' })
  fault('EPHEMERIS_LOST')
  run(30)
  expect(ground.telemetry.read('DSN_TELEMETRY_LOCK')).toBe('NO')
  expect(said()).toEqual({ level: 'caution', text: 'Lock unknown' })
})
