/** How fast the Sun-probe-Earth angle is changing, which tells when the spacecraft will roll. */
import { PARAMETERS, type ParameterReader } from '@shared/dictionary/telemetry'

/** The angle moves by one count in some 15 s, so the rate needs many samples over a long span. */
const SAMPLE_PERIOD_S = 20
const KEPT_SAMPLES = 180
const RESOLUTION_DEG = 10 ** -PARAMETERS.GNC_SPE.decimals

export type TrendState = [timeS: number, speDeg: number][]

export class SpeTrend {
  constructor(
    private readonly samples: TrendState,
    private readonly read: ParameterReader,
  ) {}

  receiveHousekeeping(timeS: number): void {
    const { samples } = this
    if (timeS - (samples[samples.length - 1]?.[0] ?? -Infinity) < SAMPLE_PERIOD_S) return
    const speDeg = this.read('GNC_SPE')
    if (speDeg !== null && samples.push([timeS, speDeg]) > KEPT_SAMPLES) samples.shift()
  }

  /** By least squares. Zero until there are two samples. */
  get speRateDegS(): number {
    const { samples } = this
    if (samples.length < 2) return 0
    const [firstS, firstDeg] = samples[0] ?? [0, 0]
    const meanS = samples.reduce((sum, [timeS]) => sum + timeS - firstS, 0) / samples.length
    let [covariance, variance] = [0, 0]
    for (const [timeS, speDeg] of samples) {
      covariance += (timeS - firstS - meanS) * (speDeg - firstDeg)
      variance += (timeS - firstS - meanS) ** 2
    }
    return covariance / variance
  }

  /** How far the telemetry's rounding may put out the time at which the angle reaches a value, `leadS` ahead. */
  timingErrorS(leadS: number): number {
    const spanS = (this.samples.at(-1)?.[0] ?? 0) - (this.samples[0]?.[0] ?? 0)
    return Math.ceil((RESOLUTION_DEG / Math.abs(this.speRateDegS)) * (1 + leadS / spanS))
  }
}
