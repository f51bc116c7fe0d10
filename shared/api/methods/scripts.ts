import { takesNothing, topic } from '../declare'
import type { ScriptsView } from '../scripts'

export const scriptsApi = {
  methods: {
    /** Aborts all that scripts have under way, takes back their queued commands, and refuses any more. */
    'scripts.stop': takesNothing,
    'scripts.allow': takesNothing,
  },
  topics: { scripts: topic<ScriptsView>() },
}

declare module '..' {
  interface Features {
    scripts: typeof scriptsApi
  }
}
