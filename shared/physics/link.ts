/** What both ends of the space link agree on. */

export const LINK_KINDS = ['hardline', 'instant', 'real'] as const
export type LinkKind = (typeof LINK_KINDS)[number]

const UPLINK_BPS = 500
/** The rate at which housekeeping comes every second and still leaves room for other packets. */
const FULL_HOUSEKEEPING_BPS = 2000

export function radiationTimeS(link: LinkKind, sizeBytes: number): number {
  return link === 'real' ? (sizeBytes * 8) / UPLINK_BPS : 0
}

export function housekeepingPeriodS(link: LinkKind, rateBps: number): number {
  return link === 'hardline' ? 1 : Math.ceil(FULL_HOUSEKEEPING_BPS / rateBps)
}
