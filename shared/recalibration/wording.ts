/** A sweep's result in words, alike on the screen and in a procedure's report. */
import { formatSigned } from '../text/numbers'
import type { SweepResult } from './result'

export function describeFindings({ sticks, lossDb }: SweepResult): string {
  const findings = sticks.flatMap(({ stick, state, errorDeg }) => {
    if (state === 'dead') return [`stick ${stick} is dead`]
    return state === 'drifted' ? [`stick ${stick} is ${formatSigned(errorDeg ?? 0, 0)}° off`] : []
  })
  const text = findings.join(', ') || 'every stick swept is within half a state of its calibration'
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}. Phase errors cost ${Math.abs(lossDb).toFixed(1)} dB.`
}

export function describeSlope({ slopeDeg, attitudeErrorDeg }: SweepResult): string {
  return (
    `A slope across the sticks looks the same as an attitude error: this one, ${formatSigned(slopeDeg, 1)}° a stick, ` +
    `could as well be Earth lying ${formatSigned(attitudeErrorDeg, 1)}° in azimuth from G&C's estimate.`
  )
}
