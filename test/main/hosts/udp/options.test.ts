/** These only parse: nothing here opens a socket. */
import { Command } from 'commander'
import { expect, it } from 'vitest'
import { withConsoleOptions } from '@main/hosts/open-console'
import { planUdp } from '@main/hosts/udp/options'

function plan(...args: string[]) {
  const command = withConsoleOptions(new Command())
    .exitOverride()
    .configureOutput({ writeErr: () => undefined })
  return planUdp(command.parse(args, { from: 'user' }).opts())
}

const telemetry = { host: '127.0.0.1', port: 10015 }
const commands = { host: '127.0.0.1', port: 10025 }

it('is off unless asked for, and the two roles meet on loopback', () => {
  expect(plan()).toBeNull()
  expect(plan('--udp')).toEqual({ role: 'serving', send: telemetry, listen: commands, warnings: [] })
  expect(plan('--connect')).toEqual({ role: 'connected', send: commands, listen: telemetry, warnings: [] })
})

it.each([
  ['4000', '127.0.0.1'],
  ['localhost:4000', '127.0.0.1'],
  ['127.8.0.1:4000', '127.8.0.1'],
  ['[::1]:4000', '::1'],
])('takes %s as loopback', (text, host) => {
  expect(plan('--udp', '--udp-telemetry', text)).toMatchObject({ send: { host, port: 4000 }, warnings: [] })
})

it.each([
  ['--udp', '--udp-commands', '0.0.0.0:4000', 'can command the spacecraft'],
  ['--udp', '--udp-commands', '[::]:4000', 'can command the spacecraft'],
  ['--udp', '--udp-telemetry', '192.0.2.1:4000', 'nothing is encrypted'],
  ['--connect', '--udp-telemetry', '0.0.0.0:4000', 'can feed this console'],
  ['--connect', '--udp-commands', '192.0.2.1:4000', 'nothing is encrypted'],
])('warns of %s %s %s', (role, flag, address, risk) => {
  const { warnings } = plan(role, flag, address)
  expect(warnings).toEqual([expect.stringContaining(address)])
  expect(warnings[0]).toContain(risk)
})

it.each(['', '0', '65536', '127.0.0.1', '127.0.0.1.example:4000', '::1:4000', '1.2.3:4000'])(
  'refuses %j',
  (text) => {
    expect(() => plan('--udp', '--udp-commands', text)).toThrow(/--udp-commands: .* is not an address/)
  },
)

it('refuses options that contradict each other', () => {
  expect(() => plan('--udp-commands', '4000')).toThrow('need --udp or --connect')
  expect(() => plan('--udp', '--udp-commands', '10015')).toThrow('different addresses')
  expect(() => plan('--connect', '--udp')).toThrow('cannot be used with')
  expect(() => plan('--connect', '--scenario', 'handover')).toThrow('cannot be used with')
  expect(() => plan('--resume', '--seed', '2')).toThrow('cannot be used with')
})
