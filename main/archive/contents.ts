/** What an archive holds, in brief: enough to list it, and to open it. */
import { z } from 'zod'
import type { Attempt } from '@shared/api/archive'
import { LINK_KINDS } from '@shared/physics/link'
import type { Scenario } from '@shared/records/scenario'
import { checkPages, openToRead } from './archive-file'
import { END_OF_TIME_S, type Database } from './database'
import { damaged, reading } from './faults'

export interface Contents {
  /** Null until the operator gives it one. */
  name: string | null
  scenario: Scenario
  /** False if its telemetry came from another system. */
  simulated: boolean
  /** The one in hand. */
  attempt: number
  attempts: Attempt[]
  commands: number
  /** Once its log is folded in. */
  sizeBytes: number
  /** Whether anyone has done anything in it but let the clock run. */
  touched: boolean
}

const time = z.int().min(0).max(END_OF_TIME_S)
const fromSql = z.int().transform(Boolean)

const contentsSchema = z.object({
  name: z.string().nullable(),
  scenario: z.looseObject({ name: z.string(), startS: time, link: z.enum(LINK_KINDS) }),
  simulated: z.boolean(),
  attempt: z.int(),
  attempts: z.array(z.object({ id: z.int(), parent: z.int().nullable(), forkS: time, endS: time })),
  commands: z.int(),
  sizeBytes: z.int(),
  touched: fromSql,
})

const meta = (key: string): string => `json((SELECT value FROM meta WHERE key = '${key}'))`

const QUERY = `SELECT json_object(
  'name', ${meta('name')}, 'scenario', ${meta('scenario')},
  'simulated', ${meta('simulated')}, 'attempt', ${meta('attempt')},
  'attempts', (
    SELECT json_group_array(json_object('id', id, 'parent', parent, 'forkS', fork_s, 'endS', end_s) ORDER BY id)
    FROM attempts),
  'commands', (SELECT COUNT(*) FROM (SELECT DISTINCT attempt, id FROM records WHERE kind = 'command')),
  'sizeBytes', (
    SELECT MAX(page_count * page_size) FROM pragma_database_list, pragma_page_count(name), pragma_page_size(name)),
  'touched', EXISTS (SELECT 1 FROM inputs) OR EXISTS (SELECT 1 FROM records WHERE kind = 'run') OR EXISTS (SELECT 1 FROM attempts WHERE id > 1)
    OR EXISTS (SELECT 1 FROM records WHERE kind = 'note')
    OR EXISTS (SELECT 1 FROM meta WHERE key = 'name' OR key LIKE 'kept:%')) AS json`

export function readContents(file: string, database: Database): Contents {
  return reading(file, () => {
    const { data } = contentsSchema.safeParse(JSON.parse(database.prepare(QUERY).get().json))
    if (!data?.attempts.some(({ id }) => id === data.attempt))
      throw damaged(file, 'its description is not whole')
    return { ...data, scenario: data.scenario as unknown as Scenario }
  })
}

/** Opens the file only for as long as it takes. A `thorough` look checks every page. */
export function inspect(file: string, { thorough = false } = {}): Contents {
  const database = openToRead(file)
  try {
    if (thorough) checkPages(file, database)
    return readContents(file, database)
  } finally {
    database.close()
  }
}
