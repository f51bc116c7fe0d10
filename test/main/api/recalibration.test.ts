import { expect, test } from 'vitest'
import { openDesk } from '../../support/api'

test('only one sweep runs at a time, and an abort returns steering', async () => {
  const { call, topic, run, desk } = openDesk()
  expect(topic('recalibration')).toMatchObject({ run: null, next: { array: 'BACK' } })
  await call('recalibration.start')
  await expect(call('recalibration.start')).rejects.toThrow(/already under way/)
  run(30)
  expect(topic('recalibration').run?.sweep.readingsDbm).toHaveLength(10)
  await call('recalibration.abort')
  await expect(call('recalibration.abort')).rejects.toThrow(/no sweep/)
  run(3)
  expect(desk.viewed.telemetry.readFresh('PAC_MODE')).toBe('GNC')
})

test.each(['instant', 'real'] as const)(
  'a rewind into a sweep over the %s link returns steering',
  async (link) => {
    const { call, topic, run, desk } = openDesk('commissioning', { link })
    await call('commands.send', { lines: ['XPDR_SET_RATE bps=3000'], origin: 'line' })
    await call('recalibration.start')
    run(300)
    desk.rewind(desk.rehearsal.timeS - 10)
    run(200)
    expect(topic('recalibration').run).toMatchObject({
      stage: 'ended',
      isSteeringBack: true,
      failure: expect.stringMatching(/rewind/),
    })
    const { readFresh } = desk.viewed.telemetry
    expect([readFresh('PAC_MODE'), readFresh('CDH_TAGS')]).toEqual(['GNC', 0])
  },
)
