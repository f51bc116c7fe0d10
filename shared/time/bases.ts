/** The clocks by which history is laid out. Both are UTC; they differ by the one-way light time. */

/** When the signal reached the station, and when it left the spacecraft. */
export const ALIGNED_BASES = ['earth', 'spacecraft'] as const
export type AlignedBase = (typeof ALIGNED_BASES)[number]

/** `packet` is each packet's own time, which mixes the two. */
export const TIME_BASES = ['packet', ...ALIGNED_BASES] as const
export type TimeBase = (typeof TIME_BASES)[number]

export const BASE_NAMES: Record<AlignedBase, string> = {
  earth: 'Earth-received time',
  spacecraft: 'Spacecraft time',
}
export const BASE_ABBREVIATIONS: Record<AlignedBase, string> = { earth: 'ERT', spacecraft: 'SCET' }
