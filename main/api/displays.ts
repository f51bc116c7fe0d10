import { displaysApi } from '@shared/api/methods/displays'
import { readDisplay } from '@shared/displays/display'
import { implement } from './feature'

export const feature = implement(displaysApi, ({ files: { displays } }) => ({
  methods: {
    'displays.save': ({ name, display, replace }) => displays.save(name, readDisplay(display), replace),
    'displays.delete': ({ name }) => displays.delete(name),
  },
  topics: {
    displays: () => {
      const { saved, problems } = displays.listing
      return { saved: saved.map(({ name, content }) => ({ name, display: content })), problems }
    },
  },
}))
