/** Both ends take the same two addresses: one sends to what the other listens on. */
import { BlockList, isIP } from 'node:net'
import { Option, type Command } from 'commander'
import { InputError } from '@shared/input/errors'
import { quote } from '@shared/text/names'

export interface UdpFlags {
  udp?: boolean
  connect?: boolean
  udpTelemetry?: string
  udpCommands?: string
}

export interface Address {
  host: string
  port: number
}

export interface UdpPlan {
  role: 'serving' | 'connected'
  listen: Address
  send: Address
  /** One for each address that is not loopback. */
  warnings: string[]
}

const LOOPBACK_HOST = '127.0.0.1'
const TELEMETRY_ADDRESS = `${LOOPBACK_HOST}:10015`
const COMMAND_ADDRESS = `${LOOPBACK_HOST}:10025`
/** These start a simulator, which `--connect` has none of. */
const SIMULATOR_OPTIONS = ['udp', 'scenario', 'at', 'seed', 'trajectory', 'resume']

const LOOPBACK = new BlockList()
LOOPBACK.addSubnet('127.0.0.0', 8)
LOOPBACK.addAddress('::1', 'ipv6')

export const isIpv6 = ({ host }: Address): boolean => isIP(host) === 6
export const isLoopback = (address: Address): boolean =>
  LOOPBACK.check(address.host, isIpv6(address) ? 'ipv6' : 'ipv4')
export const formatAddress = (address: Address): string =>
  isIpv6(address) ? `[${address.host}]:${address.port}` : `${address.host}:${address.port}`

export function withUdpOptions(command: Command): Command {
  const connect = new Option('--connect', "run no simulator, and fly another system's spacecraft over UDP")
  return command
    .option('--udp', 'also open the simulator to another ground system, over UDP')
    .addOption(connect.conflicts(SIMULATOR_OPTIONS))
    .option('--udp-telemetry <[host:]port>', `where telemetry goes; by default ${TELEMETRY_ADDRESS}`)
    .option('--udp-commands <[host:]port>', `where commands go; by default ${COMMAND_ADDRESS}`)
}

/** A name could stand for any computer, so only an address will do. */
function parseAddress(flag: string, text: string): Address {
  const [, bracketed, plain, digits] = /^(?:(?:\[(.*)\]|([^:]+)):)?(\d{1,5})$/.exec(text.trim()) ?? []
  const host =
    bracketed ?? (plain === undefined || plain.toLowerCase() === 'localhost' ? LOOPBACK_HOST : plain)
  const port = Number(digits)
  if (isIP(host) !== 0 && port >= 1 && port <= 0xffff) return { host, port }
  throw new InputError(
    `${flag}: ${quote(text)} is not an address; write a port from 1 to 65535, alone or after an IP address, as in ${TELEMETRY_ADDRESS} or [::1]:10015`,
  )
}

/** Null when UDP is not asked for. It opens nothing. */
export function planUdp({ udp, connect, udpTelemetry, udpCommands }: UdpFlags): UdpPlan | null {
  if (!udp && !connect) {
    if ((udpTelemetry ?? udpCommands) === undefined) return null
    throw new InputError('--udp-telemetry and --udp-commands need --udp or --connect')
  }
  const telemetry = parseAddress('--udp-telemetry', udpTelemetry ?? TELEMETRY_ADDRESS)
  const commands = parseAddress('--udp-commands', udpCommands ?? COMMAND_ADDRESS)
  if (formatAddress(telemetry) === formatAddress(commands)) {
    throw new InputError('telemetry and commands need different addresses')
  }
  const [listen, send] = connect ? [telemetry, commands] : [commands, telemetry]
  const risks = [
    [
      listen,
      connect ? 'can feed this console telemetry' : 'can command the spacecraft',
      'anyone who can reach',
    ],
    [
      send,
      'can be read on the way, since nothing is encrypted',
      `${connect ? 'commands' : 'telemetry'} sent to`,
    ],
  ] as const
  const warnings = risks
    .filter(([address]) => !isLoopback(address))
    .map(
      ([address, risk, who]) => `Warning: not a loopback address: ${who} ${formatAddress(address)} ${risk}.`,
    )
  return { role: connect ? 'connected' : 'serving', listen, send, warnings }
}
