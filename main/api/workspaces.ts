import { workspacesApi } from '@shared/api/methods/workspaces'
import { implement } from './feature'

export const feature = implement(workspacesApi, ({ files: { desk, workspaces }, watchers }) => {
  // The desktop changes it too, when a window is moved or closed.
  desk.watchers.add(() => watchers.forEach((watcher) => watcher()))
  return {
    methods: {
      'workspaces.change': (change) => desk.change(change),
      'workspaces.save': ({ name, workspace, replace }) => workspaces.save(name, workspace, replace),
      'workspaces.delete': ({ name }) => workspaces.delete(name),
    },
    topics: {
      workspaces: () => {
        const { saved, problems } = workspaces.listing
        return { desk: desk.content, saved, problems: desk.problem ? [desk.problem, ...problems] : problems }
      },
    },
  }
})
