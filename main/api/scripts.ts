import { scriptsApi } from '@shared/api/methods/scripts'
import { Scripts } from '../console/scripts'
import { implement } from './feature'

export const feature = implement(scriptsApi, (desk) => {
  const scripts = Scripts.of(desk)
  return {
    methods: { 'scripts.stop': () => scripts.stop(), 'scripts.allow': () => scripts.allow() },
    topics: { scripts: () => scripts.view },
  }
})
