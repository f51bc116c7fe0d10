import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Simulation } from '@main/simulation/simulation'
import { bytesToHex } from '@shared/text/numbers'
import { onBoard } from '../spacecraft/on-board'

const COMMANDS = [
  'PAC_GNC',
  'PAC_BYPASS_INDEX table=FRONT index=7',
  'PAC_INHIBIT seconds=9',
  'XPDR_SELECT transponder=B',
  'XPDR_SET_RATE bps=300',
  'SSPA_SET sspa=A mode=OFF',
  'GNC_DOWNLINK sun_axis=MINUS_Y az=9 el=-30',
  'GNC_MOMENTUM x=1 y=2 z=-3',
  'GNC_ROTATE_Z rate=-0.3',
  'GNC_SET_FOV array=BACK from=-170 to=-165',
  'GNC_SET_FOV array=FRONT from=15 to=15',
  'TBL_DUMP table=BACK memory=EEPROM',
  'CDH_RESET',
]
const FAULTS = [
  'BUS_NOISE bus=A rate=0.4',
  'EPHEMERIS_LOST',
  'RESET',
  'UPLINK_CORRUPT skip=1',
  'CABLE_SWAP array=BACK stick=1 other=5',
]

const bytesOf = (simulation, seconds) =>
  Array.from({ length: seconds }, () => simulation.step().map(bytesToHex))

describe('the simulation', () => {
  it('gives the same bytes for the same seed, and others for another', () => {
    const [first, again, other] = [5, 5, 6].map((seed) =>
      bytesOf(onBoard('ground-test', { seed }).simulation, 20),
    )
    expect(again).toEqual(first)
    expect(other).not.toEqual(first)
  })

  it('goes on alike from a snapshot, with no NaN in its state, whatever was done before', () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...COMMANDS, ...FAULTS), fc.nat(20)), { maxLength: 10 })
    const property = fc.property(fc.constantFrom('hardline', 'instant', 'real'), steps, (link, done) => {
      const { simulation, uplink, fault, run } = onBoard('commissioning', { link })
      for (const [text, waitS] of done) {
        if (FAULTS.includes(text)) fault(text)
        else uplink(text)
        run(waitS)
      }
      const resumed = new Simulation(simulation.snapshot())
      expect(bytesOf(resumed, 110)).toEqual(bytesOf(simulation, 110))
      expect(
        JSON.stringify(resumed.snapshot(), (_, value) => (Number.isNaN(value) ? 'NaN' : value)),
      ).not.toContain('NaN')
    })
    fc.assert(property, { numRuns: 10 })
  })
})
