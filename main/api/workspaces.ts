import { workspacesApi } from '@shared/api/methods/workspaces'
import { implement } from './feature'

export const feature = implement(workspacesApi, (mission) => {
  const { desk, workspaces } = mission.files
  // The desktop changes it too, when a window is moved or closed.
  desk.watchers.add(() => mission.changed())
  return {
    methods: {
      'workspaces.change': (change) => desk.change(change),
      'workspaces.save': ({ name, workspace, replace }) => workspaces.save(name, workspace, replace),
      'workspaces.delete': ({ name }) => workspaces.delete(name),
    },
    topics: {
      workspaces: () => {
        const { saved: files, problems } = workspaces.listing
        const saved = files.map(({ name, content }) => ({ name, workspace: content }))
        return { desk: desk.content, saved, problems: desk.problem ? [desk.problem, ...problems] : problems }
      },
    },
  }
})
