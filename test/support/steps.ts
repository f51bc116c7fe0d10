import { NO_NAMES } from '@shared/procedure/condition'
import { stepOf } from '@shared/procedure/step'
import { parseLine } from '@shared/procedure/syntax/lines'

/** One line, read as a procedure reads it. */
export const parseStep = (text: string) => stepOf(parseLine(text, false), NO_NAMES)
