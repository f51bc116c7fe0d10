/** The one object that a script holds, whether its rehearsal is in this process or on a console. */
import { z } from 'zod'
import { TIME_BASES } from '@shared/time/bases'
import { asKind, BoresightError } from '../../api/scripting/errors'
import type { SpanText } from '../../api/scripting/history'
import type { StepAnswer } from '../../api/scripting/steps'
import type { Pass, Row, Value } from './public'

export interface Far {
  step(step: string, confirm: boolean): Promise<StepAnswer>
  get(name: string): Promise<Value>
  history(names: string[], options: SpanText & { points?: number; timeBase?: string }): Promise<Row[]>
  close(): void
}

export const timeOption = z.union(
  [z.string(), z.date().transform((date) => date.toISOString())],
  'give text or a Date',
)

const stepOptions = z.strictObject({ confirm: z.boolean().default(false) })
const historyOptions = z
  .strictObject({ from: timeOption, to: timeOption, points: z.int().min(1), timeBase: z.enum(TIME_BASES) })
  .partial()

/** A script in plain JavaScript has no compiler to check it. */
export function checked<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
  given: unknown,
): z.output<Schema> {
  const { data, error } = schema.safeParse(given)
  if (!error) return data
  const [issue] = error.issues
  throw new BoresightError('input', `${issue?.path.join('.') || name}: ${issue?.message}`)
}

export async function asInput<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw asKind('input', error)
  }
}

export function passOn(far: Far): Pass {
  let isClosed = false
  const whileOpen = <T>(work: () => Promise<T>): Promise<T> =>
    isClosed ? Promise.reject(new BoresightError('conflict', 'this pass has been closed')) : asInput(work)
  return {
    step: (step, options = {}) =>
      whileOpen(async () => {
        const { confirm } = checked('options', stepOptions, options)
        const answer = await far.step(checked('step', z.string(), step), confirm)
        if (answer.status === 'passed') return { ...answer, status: 'passed' }
        throw new BoresightError('failed', `${step} failed: ${answer.message}`)
      }),
    get: (name) => whileOpen(() => far.get(checked('name', z.string().trim().min(1), name))),
    history: (names, options = {}) =>
      whileOpen(() =>
        far.history(
          checked('names', z.array(z.string()), names),
          checked('options', historyOptions, options),
        ),
      ),
    close: () =>
      asInput(async () => {
        if (isClosed) return
        isClosed = true
        far.close()
      }),
  }
}
