/** Each is far above real use, and keeps a slip of the keyboard from tying up the console. */
export const MAX_PROCEDURE_BYTES = 1_000_000
export const MAX_LINE_CHARACTERS = 10_000
/** Values, signs and brackets in the expressions of one step. */
export const MAX_TERMS = 200
/** Of FOR, IF and ON FAIL within one file. */
export const MAX_BLOCK_DEPTH = 16
export const MAX_CALL_DEPTH = 16
/** With every loop and call written out. */
export const MAX_STEPS = 200_000
export const MAX_UNROLLED_CHARACTERS = 20_000_000
/** Longer than the mission. */
export const MAX_DURATION_DAYS = 4000
