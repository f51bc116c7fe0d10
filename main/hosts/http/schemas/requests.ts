/** What a script may send. A key that is misspelt is refused, and never passed over. */
import { z } from 'zod'
import { clockApi } from '@shared/api/methods/clock'
import { procedureContent } from '@shared/api/methods/procedures'
import { REPORT_FORMATS } from '@shared/api/procedures'
import { MAX_SCRIPT_NAME_LENGTH } from '@shared/api/scripts'
import { MAX_LINE_CHARACTERS } from '@shared/procedure/limits'

const MAX_PAGE = 10_000

export const scriptName = z
  .string()
  .trim()
  .max(MAX_SCRIPT_NAME_LENGTH, `use ${MAX_SCRIPT_NAME_LENGTH} characters at most`)
  .regex(/^[^\p{Cc}\p{Cf}]*$/u, 'use no control characters')

const by = scriptName.optional().describe("The script's name, for the operator and the history")
const acting = {
  confirm: z.boolean().optional().describe('Accepts the hazards'),
  by,
  files: procedureContent.shape.files
    .default([])
    .describe('The tables that it uploads, and procedures that it calls'),
}

export const stepBody = z.strictObject({
  step: z.string().max(MAX_LINE_CHARACTERS).describe('One step of a procedure; SEND is optional'),
  ...acting,
})

export const runBody = z.strictObject({
  text: procedureContent.shape.text.describe('The procedure'),
  set: z
    .record(z.string(), z.union([z.string().max(MAX_LINE_CHARACTERS), z.number()], 'give text or a number'))
    .default({})
    .describe('Values for its PARAMs'),
  name: procedureContent.shape.name.default('script'),
  strict: z.boolean().optional().describe('As if it began with STRICT'),
  ...acting,
})

export const clockBody = z.strictObject({
  ...clockApi.methods['clock.set'].params.shape,
  advance: z.int().min(0).optional().describe('Runs this many seconds flat out, and then goes on as before'),
  by,
})

/** `points=` is as good as none. */
const whole = (schema: z.ZodInt): z.ZodType<number | undefined> =>
  z
    .preprocess(
      (text) => (text === '' ? undefined : typeof text === 'string' ? Number(text) : text),
      schema.optional(),
    )
    .optional()

const span = {
  from: z.string().optional().describe('The first time to include, in ISO 8601'),
  to: z.string().optional().describe('The last time to include'),
}

export const namesQuery = z.strictObject({
  names: z
    .string('give one list, as in names=DSN_RX_POWER,PAC_INDEX')
    .describe('With commas between, or ALL'),
})

export const rowsQuery = namesQuery.extend({
  ...span,
  points: whole(z.int().min(1)).describe('At most this many rows, chosen so that the highs and lows stay'),
  timeBase: z.string().optional().describe('packet (the default), earth or spacecraft'),
})

export const pageQuery = z.strictObject({
  ...span,
  after: whole(z.int().min(0)).describe('The `next` of the page before'),
  limit: whole(z.int().min(1).max(MAX_PAGE)).describe('1,000 by default'),
})

export const runId = z.object({ id: z.string() })
export const reportQuery = z.strictObject({ format: z.enum(REPORT_FORMATS).default('json') })
export const progressQuery = z.strictObject({
  from: whole(z.int().min(0)).describe('How many steps to leave out'),
})
