import { COMMAND_NAMES, COMMANDS } from '@shared/dictionary/commands'
import type { UseFindables } from '../palette/search'
import { COMMAND_LABELS } from './forms/labels'
import { useCommanding } from './store'

export const useFindables: UseFindables = () => () =>
  COMMAND_NAMES.map((name) => ({
    kind: 'Command',
    title: name,
    labels: COMMAND_LABELS[name],
    detail: COMMANDS[name].description,
    run: () => useCommanding().openForm({ name }),
  }))
