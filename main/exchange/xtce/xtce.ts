/** The whole dictionary as XTCE 1.2, in the subset that Yamcs, COSMOS and space_packet_parser read alike. */
import { addCommands } from './commands'
import { addTelemetry } from './telemetry'

const NAMESPACE = 'http://www.omg.org/spec/XTCE/20180204'
const SCHEMA = 'https://www.omg.org/spec/XTCE/20180204/SpaceSystem.xsd'
const INSTANCE_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance'

export async function writeXtce(): Promise<string> {
  // The library is large, and nothing else needs it at start-up.
  const { create } = await import('xmlbuilder2')
  const system = create({ version: '1.0', encoding: 'UTF-8' })
    .ele(NAMESPACE, 'SpaceSystem', {
      name: 'BORESIGHT',
      shortDescription: "MESSENGER's phased-array downlink",
    })
    .att(INSTANCE_NAMESPACE, 'xsi:schemaLocation', `${NAMESPACE} ${SCHEMA}`)
  addTelemetry(system)
  addCommands(system)
  return `${system.end({ prettyPrint: true, wellFormed: true })}\n`
}
