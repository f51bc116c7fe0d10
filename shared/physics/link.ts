/** What both ends of the space link agree on. */

export const LINK_KINDS = ['hardline', 'instant', 'real'] as const
export type LinkKind = (typeof LINK_KINDS)[number]

const UPLINK_BPS = 500
/** The rate at which housekeeping comes every second and still leaves room for other packets. */
const FULL_HOUSEKEEPING_BPS = 2000

/** Housekeeping leaves just the room of one recorder's packet, which at a low rate must not take it all. */
const FULL_RECORDER_BPS = 4 * FULL_HOUSEKEEPING_BPS

export function radiationTimeS(link: LinkKind, sizeBytes: number): number {
  return link === 'real' ? (sizeBytes * 8) / UPLINK_BPS : 0
}

export const recorderPeriodS = (rateBps: number): number => Math.ceil(FULL_RECORDER_BPS / rateBps)

export function housekeepingPeriodS(link: LinkKind, rateBps: number): number {
  return link === 'hardline' ? 1 : Math.ceil(FULL_HOUSEKEEPING_BPS / rateBps)
}
