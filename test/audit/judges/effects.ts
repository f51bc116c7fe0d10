/** What each command is for, written again from the spacecraft's side. */
import { hasSector, holdsTable, type Frame } from '../truth/frame'
import type { Deed } from '../truth/truth'

/** Every SSPA that is on answers with the word last sent. */
const isEchoed = (frame: Frame) =>
  (frame.SSPA_A_MODE === 'OFF' || frame.SSPA_A_ECHO === frame.PAC_WORD) &&
  (frame.SSPA_B_MODE === 'OFF' || frame.SSPA_B_ECHO === frame.PAC_WORD)

/** Transponder B's word has the 180° bit of four sticks turned. Which four is the spacecraft's own business. */
const isWord = (sent: number, word: number, { XPDR_ACTIVE }: Frame) =>
  XPDR_ACTIVE === 'A' ? sent === word : sent !== word && ((sent ^ word) & 0x7777_7777) === 0

/** Whether the state shows that the command did its job. One that changes nothing has done it by running. */
export function shows(frame: Frame, { command, timeS, wrote }: Deed, before: Frame): boolean {
  if (!command) return false
  const { name, args } = command
  switch (name) {
    case 'CDH_RESET':
      return frame.CDH_RESETS > before.CDH_RESETS
    case 'CDH_CLEAR_TAGS':
      return frame.CDH_TAGS === 0
    case 'PAC_GNC':
      return frame.PAC_MODE === 'GNC' && (frame.PAC_INHIBIT_LEFT > 0 || isEchoed(frame))
    case 'PAC_BYPASS_INDEX':
      return (
        frame.PAC_MODE === 'BYPASS_INDEX' &&
        frame.PAC_TABLE === args.table &&
        frame.PAC_INDEX === args.index &&
        isEchoed(frame)
      )
    case 'PAC_BYPASS_WORD':
      return frame.PAC_MODE === 'BYPASS_WORD' && isWord(frame.PAC_WORD, args.word, frame) && isEchoed(frame)
    case 'PAC_INHIBIT':
      return frame.PAC_INHIBIT_LEFT === Math.max(0, timeS + args.seconds - frame.timeS)
    case 'XPDR_SELECT':
      return frame.XPDR_ACTIVE === args.transponder
    case 'XPDR_SET_RATE':
      return frame.XPDR_RATE === args.bps
    case 'SSPA_SET':
      return (
        frame[`SSPA_${args.sspa}_MODE`] === args.mode &&
        (args.mode === 'OFF' || frame[`SSPA_${args.sspa}_ECHO`] !== null)
      )
    case 'BUS_SELECT':
      return frame.BUS_ACTIVE === args.bus
    case 'GNC_DOWNLINK':
      return frame.GNC_MODE === 'DOWNLINK' && frame.GNC_SUN_AXIS === args.sun_axis
    case 'GNC_MOMENTUM':
      return frame.GNC_MODE === 'MOMENTUM'
    case 'GNC_ROTATE_Z':
      return frame.GNC_MODE === 'ROTATE'
    case 'GNC_HOLD':
      return frame.GNC_MODE === 'HOLD'
    case 'GNC_SKI':
      return (frame.GNC_SKI_ENABLED === 'YES') === (args.state === 'ENABLED')
    case 'GNC_SET_SCAN':
      return hasSector(frame.scanRanges, args.array, args.from, args.to)
    case 'GNC_SET_FOV':
      return hasSector(frame.fieldsOfView, args.array, args.from, args.to)
    case 'TBL_BEGIN':
      return (
        frame.TBL_LOAD_TABLE === args.table &&
        frame.TBL_LOAD_MEMORY === args.memory &&
        frame.TBL_LOAD_CRC === args.crc
      )
    case 'TBL_COMMIT':
      return wrote !== undefined && holdsTable(frame, wrote.table, wrote.memory, wrote.crc)
    case 'TBL_ABORT':
      return frame.TBL_STATE === 'IDLE'
    case 'EEPROM_WRITE':
      return (frame.TBL_EEPROM_WRITABLE === 'YES') === (args.state === 'ENABLED')
    case 'SSR_PLAYBACK':
      return (frame.SSR_PLAYING === 'YES') === (args.state === 'ENABLED')
    default:
      return true
  }
}
