import { derivedApi } from '@shared/api/methods/derived'
import { implement } from './feature'

export const feature = implement(derivedApi, ({ files: { derived } }) => ({
  methods: {
    'derived.save': ({ replace, ...definition }) => derived.save(definition, replace),
    'derived.delete': ({ name }) => derived.delete(name),
  },
  topics: { derived: () => derived.listing },
}))
