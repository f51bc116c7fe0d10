import { alarms } from './alarms'
import { commands } from './commands'
import { commits } from './commits'
import { definite } from './definite'
import { forecast } from './forecast'
import { gaps } from './gaps'
import type { Judge } from './judge'
import { memoryMap } from './memory-map'
import { objectives } from './objectives'
import { playback } from './playback'
import { replays } from './replays'
import { runs } from './runs'
import { silence } from './silence'
import { steps } from './steps'
import { stored } from './stored'
import { uploads } from './uploads'

export const JUDGES: Judge[] = [
  commands,
  stored,
  uploads,
  commits,
  memoryMap,
  steps,
  runs,
  alarms,
  silence,
  playback,
  gaps,
  objectives,
  replays,
  definite,
  forecast,
]
