import { expect, test } from 'vitest'
import { flyPlan } from './flown-plans'

const PLANS = Number(process.env.FORECAST_PLANS ?? 15)

test(
  'with no fault, plans fly within 0.3 dB of their forecast, and lock comes and goes within 5 s of it',
  () => {
    const results = Array.from({ length: PLANS }, (_, seed) => flyPlan(seed))
    const total = (key) => results.reduce((sum, result) => sum + result[key], 0)
    const worst = (key) => Math.max(...results.map((result) => result[key]))
    if (process.env.FORECAST_PLANS) {
      process.stdout.write(
        `${PLANS} plans: within ${worst('worstDb').toFixed(2)} dB over ${total('seconds')} s in lock, ` +
          `and within ${worst('worstS')} s at ${total('changes')} changes of lock\n`,
      )
    }
    expect(results.filter(({ worstDb, worstS }) => worstDb > 0.3 || worstS > 5)).toEqual([])
    expect(total('seconds')).toBeGreaterThan(1000 * PLANS)
    expect(total('changes')).toBeGreaterThan(PLANS)
  },
  60_000 + 3000 * PLANS,
)

test.each([
  ['a reset at 1,090 bit/s', 308],
  ['a refused time tag ahead of a short command', 654],
])('%s is forecast to the second', (_, seed) => expect(flyPlan(seed).worstDb).toBeLessThan(0.3))
