/** The guided pass. It works on whatever rehearsal is in hand, so its numbers come from telemetry. */
import type { GuideAct } from '@shared/api/drills'
import type { ParameterReader } from '@shared/dictionary/telemetry'
import { MAX_SCAN_DEG } from '@shared/physics/steering'
import { withKeys } from '../common/keys'

/** Far enough to see in the power, and near enough to keep the lock. */
const OFF_POINT_DEG = 5

export interface GuideStep {
  title: string
  screen: string
  /** The panel that GuidedPass.vue outlines. */
  focus?: 'beam' | 'steering' | 'inhibit' | 'upload'
  text: (read: ParameterReader) => string
  /** The same from the command line. */
  line?: (read: ParameterReader) => string
  /** It ends when telemetry has proved this; without one, it is only read. */
  act?: GuideAct
}

function offPointIndex(read: ParameterReader): number {
  const index = read('GNC_INDEX') ?? MAX_SCAN_DEG
  return index + (index < MAX_SCAN_DEG ? OFF_POINT_DEG : -OFF_POINT_DEG)
}

const array = (read: ParameterReader): string => read('GNC_TABLE') ?? 'BACK'

export const STEPS: readonly GuideStep[] = [
  {
    title: 'Read the beam',
    screen: 'operate',
    focus: 'beam',
    text: (read) =>
      `This is the spacecraft from above. The big lobe is the ${array(read).toLowerCase()} array's beam. Each second ` +
      `G&C picks the table entry that points it at Earth, now index ${read('GNC_INDEX')}. ` +
      'Rest the pointer on any abbreviation to have it explained.',
  },
  {
    title: 'Bypass',
    screen: 'operate',
    focus: 'steering',
    text: (read) =>
      `Take the beam from G&C. Under Steering choose Index, enter ${offPointIndex(read)}, and press Bypass. ` +
      'The console predicts the loss before anything goes up.',
    line: (read) => `PAC_BYPASS_INDEX table=${array(read)} index=${offPointIndex(read)}`,
    act: 'bypass',
  },
  {
    title: 'Give it back',
    screen: 'operate',
    focus: 'steering',
    text: () =>
      'The beam has left Earth, and the received power has fallen. A bypass writes its word once and follows ' +
      'nothing, so never leave it on. Under Steering choose G&C, and return to it.',
    line: () => 'PAC_GNC',
    act: 'giveBack',
  },
  {
    title: 'Inhibit',
    screen: 'operate',
    focus: 'inhibit',
    text: () => 'An inhibit freezes the phases, so that radio science sees no steps in them. Start one.',
    line: () => 'PAC_INHIBIT seconds=120',
    act: 'inhibit',
  },
  {
    title: 'End the inhibit',
    screen: 'operate',
    focus: 'inhibit',
    text: () => 'No words are written now, and a bypass would be rejected. Let it run out, or end it.',
    line: () => 'PAC_INHIBIT seconds=0',
    act: 'endInhibit',
  },
  {
    title: 'Upload a table',
    screen: 'tables',
    focus: 'upload',
    text: () =>
      'A table has one phase word for each degree of scan. Upload this one to RAM: it goes up in blocks, is ' +
      'checked by its CRC on board, and comes back down to be compared.',
    line: (read) => `UPLOAD CALIBRATION table=${array(read)} memory=RAM`,
    act: 'upload',
  },
  {
    title: 'Think ahead',
    screen: 'plan',
    text: () =>
      'The table is in use, until a reset loads EEPROM. At Mercury each answer would have taken 18 minutes, so ' +
      'there you plan: To plan, beside the command line, collects commands here to be judged before any goes.',
  },
  {
    title: 'Real passes',
    screen: 'pass',
    text: () =>
      'In a scenario with tracks, such as dsn-pass, dishes rise and set and the planet comes between. This ' +
      'workspace then counts down to each event, and says when commands can go.',
  },
  {
    title: 'That is the job',
    screen: 'operate',
    text: () =>
      'Drag any tab to arrange your desk, and right-click a value to plot or limit it. ' +
      withKeys('Ctrl+K finds anything. Next, try a drill, where things go wrong by themselves.'),
  },
]
