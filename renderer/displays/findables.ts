import { useTopic } from '../api/connection'
import type { Findable, UseFindables } from '../palette/search'
import { useShell } from '../shell/store'
import { useDerivedDialog } from './derived-dialog'
import { PANEL_OF } from './use-display'

export const useFindables: UseFindables = () => {
  const files = useTopic('displays')
  return () => [
    {
      kind: 'Action',
      title: 'Derived parameters',
      labels: ['Formula'],
      run: () => useDerivedDialog().open(),
    },
    ...(files.value?.saved ?? []).map(({ name, display }): Findable => ({
      kind: 'Panel',
      title: name,
      detail: 'A saved display',
      run: () => useShell().addPanel(PANEL_OF[display.kind], { ...display, name }),
    })),
  ]
}
