import { changeScenario, shippedScenario } from '@main/simulation/scenarios'
import { Simulation } from '@main/simulation/simulation'
import { parseCommand, parseFault } from '@shared/dictionary/command-text'
import { encodeCommand } from '@shared/packets/command-packet'
import { decodeTelemetry, identifyTelemetry } from '@shared/packets/telemetry-packet'
import { timeOf } from '@shared/packets/ccsds'

/** The simulator with no ground before it, for what a careful ground would never send. */
export function onBoard(name = 'commissioning', changes = {}) {
  const scenario = changeScenario(shippedScenario(name), changes)
  const simulation = new Simulation(scenario)
  const latest = {}
  let count = 0

  /** Gives every packet that came, decoded. */
  function run(seconds = 1) {
    const received = []
    for (let cycle = 0; cycle < seconds; cycle++) {
      for (const packet of simulation.step()) {
        const kind = identifyTelemetry(packet).name
        const values = decodeTelemetry(kind, packet)
        Object.assign(latest, values)
        received.push({ kind, timeS: timeOf(packet), receivedS: simulation.timeS, ...values })
      }
    }
    return received
  }

  const uplink = (command) =>
    simulation.uplink(
      encodeCommand(typeof command === 'string' ? parseCommand(command) : command, count++ % 16384),
    )

  /** Runs one cycle, and gives the last answer and the events in it. */
  function send(...commands) {
    commands.forEach(uplink)
    const received = run()
    return { outcome: ofKind(received, 'ACKNOWLEDGEMENT').at(-1)?.ACK_OUTCOME, events: eventsIn(received) }
  }

  while (simulation.timeS < scenario.startS - 1) simulation.step()
  run()
  const fault = (text) => simulation.apply({ kind: 'fault', fault: parseFault(text) })
  return { simulation, latest, run, uplink, send, fault }
}

export const ofKind = (received, wanted) => received.filter(({ kind }) => kind === wanted)
export const eventsIn = (received) => ofKind(received, 'EVENT').map(({ EVT_NAME }) => EVT_NAME)
