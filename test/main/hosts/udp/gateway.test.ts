import crc16 from 'crc/calculators/crc16ccitt'
import fc from 'fast-check'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { openConsole } from '@main/hosts/open-console'
import { COMMANDS_PER_S, Gateway, MAX_BURST } from '@main/hosts/udp/gateway'
import { createApi } from '@main/api'
import { parseCommand } from '@shared/dictionary/command-text'
import { seal } from '@shared/packets/ccsds'
import { encodeCommand } from '@shared/packets/command-packet'
import { identifyTelemetry } from '@shared/packets/telemetry-packet'
import { openDesk } from '../../../support/api'
import { scratchFolder } from '../../../support/files'
import { freePorts, otherSystem } from '../../../support/udp'

const packet = (text: string, count = 0) => encodeCommand(parseCommand(text), count)
const sealed = (body: number[], apid = 101) =>
  seal(Uint8Array.of(0, 0, 0, 0, 0, 0, ...body, 0, 0), 'command', apid, 0)
const NOOP = packet('NOOP')

function withFlags(flags: number) {
  const bytes = Buffer.from(NOOP)
  bytes[2] = flags << 6
  bytes.writeUInt16BE(crc16(bytes.subarray(0, -2)), bytes.length - 2)
  return bytes
}

function openGateway() {
  const { desk, run } = openDesk('ground-test')
  const { telemetry, commanding } = desk.rehearsal.ground
  return { desk, run, gateway: new Gateway(desk), read: telemetry.read, commanding }
}

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

it('runs each of several commands with one sequence count, as external', () => {
  const { gateway, run, read, commanding } = openGateway()
  for (const text of ['NOOP', 'NOOP', 'PAC_BYPASS_WORD word=0x89ABCDEF']) {
    expect(gateway.receive(packet(text))).toBeNull()
    run(2)
  }
  expect([read('CDH_ACCEPTED'), read('PAC_WORD')]).toEqual([3, 0x89abcdef])
  expect(commanding.records).toMatchObject(Array(3).fill({ origin: 'external', status: 'accepted' }))
})

it('is subject to the link', () => {
  const { desk, gateway, run, read } = openGateway()
  desk.rehearsal.instruct({ kind: 'fault', fault: { name: 'UPLINK_DROP', args: { skip: 0, count: 1 } } })
  gateway.receive(NOOP)
  gateway.receive(NOOP)
  run(2)
  expect(read('CDH_ACCEPTED')).toBe(1)
})

it('leaves a well-framed bad command for the flight software to reject', () => {
  const { gateway, run, read, commanding } = openGateway()
  const [index200, noSuchOpcode, noSuchTable, noArguments] = [[0x11, 1, 200], [0xee], [0x11, 9, 0], [0x11]]
  for (const body of [index200, noSuchOpcode, noSuchTable, noArguments])
    expect(gateway.receive(sealed(body))).toBeNull()
  run(2)
  expect([read('CDH_ACCEPTED'), read('CDH_REJECTED')]).toEqual([0, 4])
  expect(commanding.records).toMatchObject([{ status: 'rejected', command: { args: { index: 200 } } }])
})

it.each([
  ['too short', new Uint8Array()],
  ['too short', NOOP.subarray(0, 8)],
  ['length field', Uint8Array.of(...NOOP, 0)],
  ['too long', sealed(Array(500).fill(1))],
  ['CRC', NOOP.map((byte, at) => (at === 6 ? 2 : byte))],
  ...[0b00, 0b01, 0b10].map((flags) => ['sequence flags', withFlags(flags)]),
  ['APID', sealed([1], 99)],
  ['not a command', seal(new Uint8Array(20), 'telemetry', 101, 0)],
])('drops a datagram: %s', (cause, datagram) => {
  const { gateway, commanding } = openGateway()
  expect(gateway.receive(datagram)).toContain(cause)
  expect(commanding.hasQueued).toBe(false)
})

it('bounds a flood by its rate, and by the queue while the clock is paused', () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  const { gateway, run } = openGateway()
  const flood = () =>
    Array.from({ length: 2000 }, () => gateway.receive(NOOP)).filter((cause) => !cause).length
  expect(flood()).toBe(MAX_BURST)
  run(1)
  expect(flood()).toBe(0)
  vi.advanceTimersByTime(1000)
  expect(flood()).toBe(COMMANDS_PER_S)
  vi.advanceTimersByTime(60_000)
  expect(flood()).toBe(MAX_BURST - COMMANDS_PER_S)
})

it('never stops the clock, whatever a well-framed packet holds', () => {
  const { desk, run } = openGateway()
  const opcodes = fc.constantFrom(
    [0x03, 71],
    [0x11, 2],
    [0x21, 4],
    [0x30, 17],
    [0x32, 8],
    [0x35, 17],
    [0x40, 6],
    [0x41, 66],
  )
  const byte = fc.oneof(fc.nat(1), fc.nat(255))
  const bodies = opcodes.chain(([opcode, size]) =>
    fc.array(byte, { minLength: size, maxLength: size }).map((args) => [opcode, ...args]),
  )
  fc.assert(
    fc.property(bodies, (body) => {
      expect(new Gateway(desk).receive(sealed(body))).toBeNull()
      run(1)
      expect(desk.hold.problem).toBeNull()
    }),
    { numRuns: 300 },
  )
})

it('sends each packet as one datagram, takes commands and counts the rest', async () => {
  vi.spyOn(console, 'log').mockImplementation(() => undefined)
  const complaints = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const other = await otherSystem()
  const [port] = await freePorts(1)
  const flags = { udp: true, udpTelemetry: `${other.port}`, udpCommands: `${port}`, dataDir: scratchFolder() }
  const { desk, close } = await openConsole(flags)
  onTestFinished(close)
  desk.pacer.pause()
  const view = createApi(desk).topics.get('udp')

  for (const datagram of [Uint8Array.of(1), Uint8Array.of(2), NOOP]) await other.send(datagram, port)
  await expect
    .poll(view, { timeout: 20_000 })
    .toMatchObject({ received: 1, dropped: { 'it is too short': 2 } })
  expect(complaints.mock.calls).toEqual([['A datagram was dropped: it is too short.']])
  desk.runCycle()
  const names = () => other.received.map((datagram) => identifyTelemetry(datagram).name).sort()
  await expect
    .poll(names, { timeout: 20_000 })
    .toEqual(['ACKNOWLEDGEMENT', 'COMMAND_LOG', 'HOUSEKEEPING', 'STATION'])

  await expect(openConsole(flags)).rejects.toThrow(`UDP 127.0.0.1:${port}: another program is using it`)
})
