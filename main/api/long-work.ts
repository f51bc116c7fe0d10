import { longWorkApi } from '@shared/api/methods/long-work'
import { implement } from './feature'

export const feature = implement(longWorkApi, (desk) => ({
  methods: {},
  topics: { longWork: () => desk.longWork.underWay },
}))
