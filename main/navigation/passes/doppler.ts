/** The downlink's frequency. The three frequencies are from MESSENGER's tracking file of 4 June 2007. */
import type { Way } from '@shared/records/pass'

/** The station ramps its uplink so that it arrives at this. */
const UPLINK_HZ = 7177.3265e6
const COHERENT_HZ = (UPLINK_HZ * 880) / 749
const ONE_WAY_HZ = 8432.6496e6
/** DSN_DOPPLER is measured from this. */
export const DOPPLER_ZERO_HZ = 8432.64e6

export function dopplerHz(way: Exclude<Way, 'NONE'>, frequencyRatio: number): number {
  return (way === 'ONE' ? ONE_WAY_HZ : COHERENT_HZ) * frequencyRatio - DOPPLER_ZERO_HZ
}
