/** A whole OpenC3 COSMOS plugin in COSMOS's own text, which keeps the hazards and checks that its XTCE importer drops. */
import { version } from '../../../package.json'
import { COMMAND_HEADER, TELEMETRY_CRC, TELEMETRY_HEADER } from '../peers'
import { commandDefinitions } from './commands'
import { telemetryDefinitions } from './telemetry'
import { fileOf } from './text'

export const GEMSPEC = 'openc3-cosmos-boresight.gemspec'
const TARGET_FOLDER = 'targets/BORESIGHT'

/** The files that do not depend on the dictionary. */
const FIXED = import.meta.glob<string>('../../../resources/cosmos-plugin/**', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** Keeps the headers out of Command Sender and Packet Viewer. */
const targetSettings = (): string =>
  fileOf([
    ['LANGUAGE ruby'],
    COMMAND_HEADER.map(({ name }) => `IGNORE_PARAMETER ${name}`),
    [...TELEMETRY_HEADER, TELEMETRY_CRC].map(([name]) => `IGNORE_ITEM ${name}`),
  ])

/** By each file's path in the plugin's folder. */
export function cosmosPlugin(): Record<string, string> {
  const fixed = Object.entries(FIXED).map(([path, text]): [string, string] => [
    path.replace(/.*cosmos-plugin\//, ''),
    text.replaceAll('@VERSION@', version),
  ])
  return {
    ...Object.fromEntries(fixed),
    [`${TARGET_FOLDER}/target.txt`]: targetSettings(),
    [`${TARGET_FOLDER}/cmd_tlm/cmd.txt`]: commandDefinitions(),
    [`${TARGET_FOLDER}/cmd_tlm/tlm.txt`]: telemetryDefinitions(),
  }
}
