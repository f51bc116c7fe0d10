import type { Findable, UseFindables } from '../palette/search'
import { answerMenu } from './requests'
import { allShortcuts } from './shortcuts'

/** The desktop's menu, which a browser does not have. */
const MENU = {
  'new-rehearsal': 'New rehearsal…',
  rehearsals: 'Rehearsals',
  'export-xtce': 'Export dictionary as XTCE…',
  'switch-theme': 'Switch theme',
  'guided-pass': 'Guided pass',
}

export const useFindables: UseFindables = () => () => [
  ...allShortcuts()
    .filter(({ keys }) => !/^(?:Alt\+\d|Ctrl\+K)$/.test(keys))
    .map(({ keys, description, run }): Findable => ({ kind: 'Action', title: description, keys, run })),
  ...Object.entries(MENU).map(([action, title]): Findable => ({
    kind: 'Action',
    title,
    run: () => answerMenu({ action }),
  })),
]
