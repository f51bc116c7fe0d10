import { alarms } from './alarms'
import { commands } from './commands'
import { definite } from './definite'
import type { Judge } from './judge'
import { memoryMap } from './memory-map'
import { objectives } from './objectives'
import { procedures } from './procedures'
import { replays } from './replays'
import { stored } from './stored'
import { uploads } from './uploads'

export const JUDGES: Judge[] = [
  commands,
  stored,
  uploads,
  memoryMap,
  procedures,
  alarms,
  objectives,
  replays,
  definite,
]
