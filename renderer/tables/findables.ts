import type { UseFindables } from '../palette/search'
import { TABLE_TOOLS, useTablesView } from './view'

export const useFindables: UseFindables = () => () =>
  TABLE_TOOLS.map(({ id, title }) => ({
    kind: 'Panel',
    title,
    detail: 'In Tables',
    run: () => useTablesView().show(id),
  }))
