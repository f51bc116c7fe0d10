import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { attach, BoresightError, rehearse } from '@main/hosts/importable'
import { boresight } from '../../../support/cli'
import { scratchFolder } from '../../../support/files'
import { serveDesk } from '../../../support/http'

const WAYS = {
  rehearse: () => rehearse({ scenario: 'commissioning' }),
  async attach() {
    const { folder, go } = await serveDesk()
    await go()
    return attach({ dataDir: folder, by: 'Zoë' })
  },
}

describe.each(Object.entries(WAYS))('%s', (_, open) => {
  test('it steps, reads and gives history', async () => {
    const pass = await open()
    onTestFinished(() => pass.close())
    expect(await pass.step('PAC_BYPASS_INDEX table=BACK index=47')).toMatchObject({ status: 'passed' })
    expect(await pass.get('PAC_INDEX')).toBe(47)
    const span = { from: new Date('2004-10-24T11:59:59Z'), to: '2004-298T12:00:00' }
    expect(await pass.history(['pac_index'], span)).toEqual([
      { time: '2004-10-24T11:59:59Z', PAC_INDEX: 45 },
      { time: '2004-10-24T12:00:00Z', PAC_INDEX: 45 },
    ])
    expect((await pass.history(['PAC_INDEX'])).at(-1).PAC_INDEX).toBe(47)

    const table = join(scratchFolder(), 'my table.csv')
    writeFileSync(
      table,
      (await boresight('table', 'build', 'resources/calibration.csv', '--array', 'back')).stdout,
    )
    expect((await pass.step(`UPLOAD "${table}" table=BACK memory=RAM`)).message).toContain('verified in RAM')
  })

  test('it rejects with the kind of the error, and takes a hazard only when confirmed', async () => {
    const pass = await open()
    const errorOf = (promise: Promise<unknown>) =>
      promise.then(
        () => null,
        (error) => error instanceof BoresightError && error.kind,
      )
    expect(await errorOf(pass.step('CHECK PAC_INDEX == 1'))).toBe('failed')
    expect(await errorOf(pass.step('NOP'))).toBe('input')
    expect(await errorOf(pass.step('NOOP', { confirmed: true }))).toBe('input')
    expect(await errorOf(pass.get('PAC_INDX'))).toBe('unknown')
    expect(await errorOf(pass.history('PAC_INDEX'))).toBe('input')
    expect(await errorOf(pass.history(['PAC_INDEX'], { from: 'soon' }))).toBe('input')
    await expect(pass.step('GNC_SKI state=DISABLED')).rejects.toMatchObject({
      kind: 'conflict',
      hazards: [{ name: 'SKI_OFF' }],
    })
    expect(await pass.get('CDH_ACCEPTED')).toBe(0)
    await pass.step('GNC_SKI state=DISABLED', { confirm: true })
    expect(await pass.get('CDH_ACCEPTED')).toBe(1)

    const endless = errorOf(pass.step('WAIT 100d'))
    await pass.close()
    await pass.close()
    expect(await endless).toMatch(/failed|conflict/)
    await expect(pass.get('PAC_INDEX')).rejects.toThrow('closed')
  })
})

test('a wrong scenario or option, and a folder with no console, are named', async () => {
  await expect(rehearse({ scenario: 'handovr' })).rejects.toThrow('handover')
  await expect(rehearse({ senario: 'handover' })).rejects.toThrow('senario')
  await expect(attach({ dataDir: scratchFolder() })).rejects.toThrow('no console offers its API')
})
