/** What a script is told. */
import { z } from 'zod'
import { ALARM_LEVELS } from '@shared/dictionary/alarms'
import { COMMAND_ORIGINS } from '@shared/records/command'

const time = z.iso.datetime()
const [text, maybeText, maybeTime] = [z.string(), z.string().nullable(), time.nullable()]
const value = z.union([z.number(), text]).nullable().describe('Null if it is stale or invalid')

const problem = z.object({ error: text })
const hazard = z.object({ line: z.int(), name: text, text, step: text })

/** The answers of a route that gives `answer` when all is well. */
export const answers = <Answer>(answer: Answer): { 200: Answer } & typeof ERRORS => ({
  200: answer,
  ...ERRORS,
})
const ERRORS = {
  400: problem.describe('Bad input'),
  401: problem.describe('The token is missing or wrong'),
  403: problem.describe('A foreign Host or Origin, or the read token on anything but GET'),
  404: problem.describe('An unknown name'),
  409: problem.extend({ hazards: z.array(hazard).optional() }).describe('It cannot be done now'),
}

export const reading = z.object({
  name: text,
  value,
  unit: maybeText,
  time: maybeTime.describe('When its packet was made'),
  received: maybeTime,
  stale: z.boolean(),
  alarm: z.enum(ALARM_LEVELS).nullable().describe('The worst of its alarms that have not cleared'),
})

export const row = z
  .object({
    time,
    recorded: z
      .literal('YES')
      .optional()
      .describe('Only on a row of history with values that the recorder played back'),
  })
  .catchall(value)

const field = z.object({
  name: text,
  description: text,
  type: z.enum(['integer', 'number', 'enum', 'bytes']),
  unit: maybeText,
  min: z.number().optional(),
  max: z.number().optional(),
  labels: z.array(text).optional(),
  default: z.union([z.number(), text]).optional(),
})
const band = z.object({ min: z.number().optional(), max: z.number().optional() })
const limits = z.object({ warning: band, critical: band.optional() })

export const dictionaryAnswer = z.object({
  commands: z.array(
    z.object({ name: text, description: text, arguments: z.array(field), hazards: z.array(text) }),
  ),
  parameters: z.array(field.extend({ packet: text, limits: limits.optional() })),
})

const entry = z.object({ id: z.int(), time, name: text })
export const ENTRIES = {
  command: entry.extend({
    command: text.describe('As it would be typed'),
    origin: z.enum(COMMAND_ORIGINS),
    by: maybeText,
    status: text,
    effect: maybeText,
    outcome: text,
    reason: maybeText,
    radiated: maybeTime,
    answered: maybeTime,
    verified: maybeTime.describe('When its effect was seen'),
  }),
  event: entry.extend({ source: text, level: text, text }),
  alarm: entry.extend({
    title: text,
    level: z.enum(ALARM_LEVELS),
    detail: text,
    count: z.int(),
    cleared: maybeTime,
    acknowledged: maybeTime,
    withdrawn: maybeTime.describe('When a change of limit ended it, so that it never cleared'),
    comments: z.array(z.object({ time, text })),
  }),
}

export const clock = z.object({ time, paused: z.boolean(), speed: z.number() })

export const stepAnswer = z.object({
  status: z.enum(['passed', 'failed']),
  message: text,
  warnings: z.array(text).optional(),
})

const runStatus = z.enum(['running', 'paused', 'aborting', 'passed', 'failed', 'aborted', 'stopped'])
const stepStatus = z.enum(['running', 'passed', 'failed', 'aborted'])
const step = z.object({
  line: z.int(),
  file: text.optional(),
  text,
  status: stepStatus,
  message: text,
  end: time,
})

export const report = z
  .looseObject({
    passed: z.boolean(),
    status: runStatus,
    note: text.optional().describe('What it is waiting for, or what cut it off'),
    steps: z.array(step.loose()),
    records: z.array(row),
  })
  .describe('As `boresight run --json` prints it')

export const progress = z.object({
  status: runStatus,
  note: maybeText,
  settled: z.boolean().describe('Whether it has ended, and no more news of its commands is awaited'),
  summary: text,
  steps: z.array(step.extend({ warnings: z.array(text) })),
})
export type Progress = z.output<typeof progress>
