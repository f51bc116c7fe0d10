/** These stand alone, so that they can be known without loading the readers. */
export const MAX_TABLE_FILE_BYTES = 1_000_000
/** Nine ports at 1,601 frequencies take about 4 MB. */
export const MAX_TOUCHSTONE_BYTES = 16_000_000

export const isTouchstoneName = (name: string): boolean => /\.(?:s\d+p|ts)$/i.test(name)
export const maxBytesOf = (name: string): number =>
  isTouchstoneName(name) ? MAX_TOUCHSTONE_BYTES : MAX_TABLE_FILE_BYTES
