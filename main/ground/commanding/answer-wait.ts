const ANSWER_WAIT_S = 30
const ANSWER_WAIT_PERIODS = 3

/** How long after the earliest moment an answer may still be expected. */
export const answerWaitOf = (housekeepingPeriodS: number): number =>
  Math.max(ANSWER_WAIT_S, ANSWER_WAIT_PERIODS * housekeepingPeriodS)
