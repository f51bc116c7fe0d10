import type { CommandName } from '@shared/dictionary/commands'

/** What the panels' buttons and fields call a command. */
export const COMMAND_LABELS: Partial<Record<CommandName, string[]>> = {
  CDH_RESET: ['Reset processor'],
  PAC_GNC: ['Return to G&C'],
  PAC_BYPASS_INDEX: ['Steering by index'],
  PAC_BYPASS_WORD: ['Steering by word'],
  PAC_INHIBIT: ['Inhibit', 'End inhibit'],
  XPDR_SELECT: ['Transponder'],
  XPDR_SET_RATE: ['Data rate'],
  GNC_DOWNLINK: ['Point'],
  GNC_MOMENTUM: ['Trim'],
  GNC_ROTATE_Z: ['Turn'],
  GNC_HOLD: ['Hold'],
}
