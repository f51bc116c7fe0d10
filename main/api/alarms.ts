import { alarmsApi } from '@shared/api/methods/alarms'
import type { Limits } from '@shared/dictionary/limits'
import { InputError } from '@shared/input/errors'
import { implement } from './feature'

const MAX_COMMENTS = 50

function requireOrdered({ warning, critical = {} }: Limits): void {
  const given = [critical.min, warning.min, warning.max, critical.max].filter((limit) => limit !== undefined)
  if (given.length === 0) throw new InputError('give at least one limit, or switch them off')
  if (given.some((limit, at) => limit < (given[at - 1] ?? limit)))
    throw new InputError(
      'the limits must rise in this order: critical low, warning low, warning high, critical high',
    )
}

export const feature = implement(alarmsApi, (desk) => ({
  methods: {
    'alarms.acknowledge': ({ names }) => {
      for (const name of names) desk.live().ground.apply({ kind: 'alarm', action: 'acknowledge', name })
    },
    'alarms.shelve': (request) => {
      desk.live().ground.apply({ kind: 'alarm', action: 'shelve', ...request })
    },
    'alarms.comment': (request) => {
      const { ground } = desk.live()
      const alarm = ground.alarms.standing.find(({ name }) => name === request.name)
      if (!alarm) throw new InputError('that alarm has closed, so the comment was not kept')
      if (alarm.comments?.length === MAX_COMMENTS)
        throw new InputError(`an alarm takes ${MAX_COMMENTS} comments at most`)
      ground.apply({ kind: 'alarm', action: 'comment', ...request })
    },
    'limits.change': (request) => {
      if (request.setting?.limits) requireOrdered(request.setting.limits)
      desk.live().ground.apply({ kind: 'limit', ...request })
    },
  },
  topics: {
    alarms: () => desk.viewed.alarms.standing,
    changedLimits: () => desk.viewed.alarms.changedLimits,
    liveAlarms: () => desk.rehearsal.ground.alarms.standing,
  },
}))
