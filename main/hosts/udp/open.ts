/** Puts a console on an open UDP port, in either role. */
import type { Contact } from '@shared/api/exchange'
import type { LinkKind } from '@shared/physics/link'
import { IN_MEMORY } from '../../archive/archive'
import { showUdp } from '../../api/exchange'
import { splitPackets } from '../../exchange/packets/split'
import { MissionConsole } from '../../console/console'
import type { UserFiles } from '../../library/user-files'
import { Rehearsal } from '../../rehearsal/rehearsal'
import { RemoteEnd, remoteScenario } from '../../rehearsal/remote'
import { Follower } from './follower'
import { Gateway } from './gateway'
import { formatAddress } from './options'
import type { Receiver, UdpPort } from './port'

function attach(desk: MissionConsole, port: UdpPort, end: { receive: Receiver; contact?: Contact }): void {
  const { role, listen, send, warnings } = port.plan
  const [telemetry, commands] = role === 'serving' ? [send, listen] : [listen, send]
  const addresses = { telemetryAddress: formatAddress(telemetry), commandAddress: formatAddress(commands) }
  showUdp(desk, () => ({ role, ...addresses, ...port.counts, warnings, contact: end.contact ?? null }))
  port.listen(
    (packet) => {
      const cause = end.receive(packet)
      // Once for each cause: enough to set the other system up by, and a flood cannot fill the terminal.
      if (cause !== null && !(cause in port.counts.dropped))
        console.error(`A datagram was dropped: ${cause}.`)
      desk.changed()
      return cause
    },
    role === 'connected' ? splitPackets : undefined,
  )
}

export function serveUdp(desk: MissionConsole, port: UdpPort): void {
  attach(desk, port, new Gateway(desk))
  desk.telemetryTaps.add((packets) => packets.forEach((packet) => port.send(packet)))
  console.log(
    `Telemetry goes to UDP ${formatAddress(port.plan.send)}; commands come to ${formatAddress(port.plan.listen)}.`,
  )
}

/** Until telemetry comes or a command is sent, the console shows today's time and keeps no archive. */
export function connectUdp(
  files: UserFiles,
  link: LinkKind,
  port: UdpPort,
): { desk: MissionConsole; follower: Follower } {
  const nowS = Math.floor(Date.now() / 1000)
  const end = new RemoteEnd(nowS, (packet) => port.send(packet))
  const desk = MissionConsole.open(
    files.folder.root,
    () => Rehearsal.connect(remoteScenario(nowS, link), end, IN_MEMORY),
    files,
  )
  const follower = new Follower(desk, end)
  attach(desk, port, follower)
  console.log(
    `Telemetry comes to UDP ${formatAddress(port.plan.listen)}; commands go to ${formatAddress(port.plan.send)}.`,
  )
  return { desk, follower }
}
