import { kindIdOf, panelsOf } from '@shared/workspaces/layout'
import type { Findable, UseFindables } from '../palette/search'
import { OWN_WINDOW } from '../shell/between-windows'
import { useShell } from '../shell/store'
import { allKinds, isAvailable } from './kinds'
import { useDesk } from './store'
import { workspaceMenu } from './workspace-menu'
import { showWorkspace } from './workspace-moves'

export const useFindables: UseFindables = () => () => {
  const [desk, shell] = [useDesk(), useShell()]
  const workspaces = OWN_WINDOW ? [] : desk.workspaces
  const kinds = allKinds().filter(isAvailable)
  const copies = [...desk.workspaces.map(({ id }) => id), desk.dock, ...desk.windows]
    .flatMap((area) => panelsOf(desk.layoutOf(area)))
    .filter((id) => id !== kindIdOf(id))
  const panels = [...kinds.map(({ id }) => id), ...copies].filter(
    (id) => !workspaces.some((one) => one.id === id),
  )
  function show(id: string): void {
    desk.wantsFocus = desk.windowOf(id) === (OWN_WINDOW ?? undefined) ? id : null
    shell.show(id)
  }
  return [
    ...workspaces.map((one): Findable => ({
      kind: 'Workspace',
      title: one.title,
      run: () => (one.saved ? showWorkspace(one) : shell.show(one.id)),
    })),
    ...panels.map((id): Findable => ({ kind: 'Panel', title: desk.titleOf(id), run: () => show(id) })),
    ...kinds
      .filter(({ isRepeatable }) => isRepeatable)
      .map(({ id, title }): Findable => ({
        kind: 'Action',
        title: `Add a panel: ${title}`,
        run: () => shell.addPanel(id),
      })),
    ...(OWN_WINDOW ? [] : workspaceMenu()).flatMap(({ label, run }): Findable[] =>
      run ? [{ kind: 'Action', title: label, run }] : [],
    ),
  ]
}
