import { menuOf, type MenuItem } from '../common/menu'
import { addingItems } from './panel-menu'
import { useDesk } from './store'
import { deleteWorkspace, resetWorkspace } from './workspace-moves'

export function workspaceMenu(): MenuItem[] {
  const desk = useDesk()
  const { workspace } = desk
  return menuOf(
    [{ label: 'Add a panel', items: addingItems({ area: workspace.id, side: 'free' }) }],
    [
      { label: 'Save workspace…', run: () => (desk.isSaving = true) },
      { label: 'Reset workspace', run: resetWorkspace },
      workspace.saved !== undefined && { label: 'Delete workspace', run: () => deleteWorkspace(workspace) },
    ],
  )
}
